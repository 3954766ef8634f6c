if(?![?])  Token::Keyword(0)
do         { if yy.condition() == NOTE { return; } Token::Keyword(yy.text().len()) }
