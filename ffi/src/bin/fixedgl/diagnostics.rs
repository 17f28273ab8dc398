//! Reads the messages of GCC, Clang and the linker.

const UNDEFINED: [&str; 2] = ["undefined reference to", "undefined symbol:"];
const UNDECLARED: [&str; 9] = [
    "undeclared",
    "not declared",
    "not been declared",
    "implicit declaration",
    "unknown type name",
    "not name a type",
    "is not a member of",
    "no member named",
    "no matching function",
];
const DECLARED_TWICE: [&str; 6] =
    ["different kind of", "conflict", "ambigu", "follows non-static", "later 'static'", "later ‘static’"];

/// The name that this line says is neither declared nor defined.
pub fn missing_name(line: &str) -> Option<&str> {
    let undefined = UNDEFINED.iter().find_map(|phrase| Some(line.split_once(phrase)?.1));
    undefined.or_else(|| error_saying(line, &UNDECLARED)).and_then(quoted_name)
}

/// The words of a line that says a name has two meanings. C++ quotes the name with its type.
pub fn clashing_names(line: &str) -> impl Iterator<Item = &str> {
    words(error_saying(line, &DECLARED_TWICE).unwrap_or_default())
}

/// The message of an error. The place before it may hold any word.
pub fn error_saying<'a>(line: &'a str, phrases: &[&str]) -> Option<&'a str> {
    let (_, message) = line.split_once("error:")?;
    phrases.iter().any(|phrase| message.contains(phrase)).then_some(message)
}

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_ascii_alphanumeric() && letter != '_')
}

/// The first name in quotes of any kind, or the first word when there are none.
fn quoted_name(message: &str) -> Option<&str> {
    let rest = message.split_once(['`', '\'', '‘']).map_or(message.trim_start(), |(_, rest)| rest);
    words(rest).next().filter(|name| !name.is_empty())
}
