//! Sums up a log in the Common Log Format: `cargo run -p example-access-log -- FILE`.

use std::collections::{BTreeMap, BTreeSet};
use std::net::IpAddr;

use lexgen_macro::Lexer;

/// One token is a whole line. Each field takes the group of its name, parsed if its type asks.
#[derive(Lexer)]
#[lexer(skip r"\r?\n")]
enum Line<'s> {
    #[regex(
        r#"(?x)
        (?<client> [0-9a-f.:]+ ) \ -\  ( - | (?<user> \w+ ) )
        \ \[ (?<time> [^\]\n]+ ) \]
        \ " [A-Z]+ \  (?<path> [^\ ?\n]+ ) ( \? [^\ \n]* )? \ HTTP/[0-9.]+ "
        \  (?<status> [0-9]{3} ) \  ( - | (?<bytes> [0-9]+ ) )
        ( \  [^\r\n]* )?"#
    )]
    Request {
        client: IpAddr,
        user: Option<&'s str>,
        time: &'s str,
        path: &'s str,
        status: u16,
        bytes: Option<u64>,
    },
    #[regex(r"[^\r\n]+")]
    Other,
}

fn main() -> std::io::Result<()> {
    let log = match std::env::args_os().nth(1) {
        Some(path) => String::from_utf8_lossy(&std::fs::read(path)?).into_owned(),
        None => include_str!("../sample.log").to_owned(),
    };
    let mut paths = BTreeMap::<&str, (BTreeSet<IpAddr>, u64)>::new();
    let mut lines = Line::lexer(&log);
    while let Some(line) = lines.next() {
        match line {
            Ok(Line::Request { client, user, time, status: 401 | 403, .. }) => {
                println!("{time}: {} was refused at {client}", user.unwrap_or("a guest"));
            }
            Ok(Line::Request { client, path, bytes, .. }) => {
                let (clients, total) = paths.entry(path).or_default();
                clients.insert(client);
                *total = total.saturating_add(bytes.unwrap_or(0));
            }
            Ok(Line::Other) => println!("line {} is no request", lines.line()),
            Err(()) => println!("line {} has a faulty address or number", lines.line()),
        }
    }
    for (path, (clients, total)) in paths {
        println!("{path}: {total} bytes to {} of the clients", clients.len());
    }
    Ok(())
}
