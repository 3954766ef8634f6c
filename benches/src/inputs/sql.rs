//! Generates files of SQL from a seed. Their statements vary in shape, length and case, so that a
//! processor can foresee no more of them than of written ones.

use common::words;
use fastrand::Rng;

const FILES: usize = 400;

/// Each phrase with its forms, of which the first is the shortest. `@name`, `@number` and `@keyword`
/// are drawn from elsewhere.
const PHRASES: &[(&str, &[&str])] = &[
    ("@statement", &[
        "@query;\n",
        "@query\nORDER BY @column DESC LIMIT @number;\n\n",
        "WITH @name AS (\n@query\n)\n@query;\n\n",
        "INSERT INTO @name (@name, @name)\nVALUES (@values) ON CONFLICT DO NOTHING;\n",
        "UPDATE @name SET @name = @value\nWHERE @test;\n",
        "DELETE FROM @name WHERE @test;\n",
        "CREATE TABLE @name (\n    @fields\n);\n\n",
        "CREATE UNIQUE INDEX IF NOT EXISTS @name ON @name (@name);\n",
        "ALTER TABLE @name ADD COLUMN @field;\n",
        "ALTER @keyword @name @keyword @keyword @value;\n",
        "CREATE OR REPLACE FUNCTION @name(@type) RETURNS @type\nLANGUAGE @name @keyword @keyword AS '@name';\n\n",
        "-- @name @name @name @name\n",
        "/* @name @name\n * @name @name @name */\n",
    ]),
    ("@query", &[
        "SELECT @values\nFROM @tables",
        "SELECT @values\nFROM @tables\nWHERE @test",
        "SELECT DISTINCT @value AS @name FROM @tables WHERE @test",
        "SELECT @values\nFROM @tables\nGROUP BY @column HAVING @test",
    ]),
    ("@tables", &["@name", "@name @name", "@tables\n  JOIN @name ON @test", "@tables\n  LEFT JOIN @name USING (@name)"]),
    ("@test", &[
        "@column = @value",
        "@column <> @value",
        "@column >= @number",
        "@column IS NOT NULL",
        "@column LIKE '@name%'",
        "@column BETWEEN @number AND @number",
        "@column IN (@query)",
        "@test\n  AND @test",
        "(@test OR @test)",
    ]),
    ("@values", &["@value", "@value, @values", "@column, @column,\n       @values"]),
    ("@value", &[
        "@column",
        "@name",
        "@number",
        "@number.@number",
        "'@name @name'",
        "$1",
        "count(*)",
        "@name(@values)",
        "@column + @value",
        "@column::@type",
        "COALESCE(@column, @value)",
        "CASE WHEN @test THEN @value ELSE NULL END",
    ]),
    ("@column", &["@name", "@name", "@name", "@name.@name", "@name.@name", "\"@name\""]),
    ("@fields", &["@field", "@field,\n    @fields", "@field,\n    @field,\n    @fields"]),
    ("@field", &[
        "@name @type",
        "@name @type NOT NULL",
        "@name @type PRIMARY KEY",
        "@name @type DEFAULT @number",
        "@name @type REFERENCES @name ON DELETE CASCADE",
    ]),
    ("@type", &["INT", "INTEGER", "BIGINT", "TEXT", "BOOLEAN", "VARCHAR(@number)", "TIMESTAMP WITH TIME ZONE"]),
];

/// Each file has 200 bytes to a few KB, and takes its names from the words of one of the `texts`.
pub fn files(texts: &[String]) -> Vec<String> {
    let rng = &mut Rng::with_seed(1);
    let keywords: Vec<_> = words::sql_keywords().collect();
    let file = |text: &String| {
        let words = text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
        let names = words.filter(|word| word.starts_with(|c: char| c.is_ascii_alphabetic()));
        let names = names.chain(["id"]).map(str::to_ascii_lowercase).collect();
        let length = rng.usize(200..400) << rng.u32(0..5);
        let is_lower_case = rng.u32(0..3) == 0;
        let mut writer = Writer { rng, names, keywords: &keywords, text: String::new() };
        while writer.text.len() < length {
            writer.expand("@statement", 0);
        }
        if is_lower_case {
            writer.text.to_lowercase()
        } else {
            writer.text
        }
    };
    texts.iter().take(FILES).map(file).collect()
}

struct Writer<'a> {
    rng: &'a mut Rng,
    names: Vec<String>,
    keywords: &'a [&'a str],
    text: String,
}

impl Writer<'_> {
    fn expand(&mut self, phrase: &str, depth: usize) {
        match phrase {
            "@name" => self.text += &self.names[self.rng.usize(..self.names.len())],
            "@keyword" => {
                self.text += &self.keywords[self.rng.usize(..self.keywords.len())].to_uppercase()
            }
            "@number" => self.text += &(self.rng.u32(..100_000) >> self.rng.u32(0..16)).to_string(),
            _ => {
                let (_, forms) =
                    PHRASES.iter().find(|(name, _)| *name == phrase).expect("it is listed");
                let form = if depth < 6 { forms[self.rng.usize(..forms.len())] } else { forms[0] };
                self.write(form, depth + 1);
            }
        }
    }

    fn write(&mut self, mut form: &str, depth: usize) {
        while let Some(start) = form.find('@') {
            let end =
                start + 1 + form[start + 1..].bytes().take_while(u8::is_ascii_lowercase).count();
            self.text += &form[..start];
            self.expand(&form[start..end], depth);
            form = &form[end..];
        }
        self.text += form;
    }
}
