//! The script of `--input`: events separated by semicolons or line ends.

use std::str::FromStr;

/// One scripted event, in GLUT's own terms. Positions count pixels from the top left corner.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Input {
    /// A press and its release. `modifiers` holds `GLUT_ACTIVE_*` bits.
    Key { key: Key, modifiers: i32 },
    /// `button` is `GLUT_LEFT_BUTTON` and so on; 3 and 4 are the wheel.
    Button { button: i32, pressed: bool, position: [i32; 2] },
    /// Motion while a button is pressed, passive motion otherwise.
    Move([i32; 2]),
    /// The label of a menu entry, alone or after its submenus as in `Shading/Smooth`.
    Menu(String),
    /// Lets this many steps of the clock pass.
    Wait(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    /// For the keyboard callback, with Shift and Ctrl already applied.
    Character(u8),
    /// A `GLUT_KEY_*` code, for the special callback.
    Special(i32),
}

const SHIFT: i32 = 1;
const CTRL: i32 = 2;
const ALT: i32 = 4;
const MODIFIERS: [(&str, i32); 3] = [("shift", SHIFT), ("ctrl", CTRL), ("alt", ALT)];
const BUTTONS: [(&str, i32); 5] = [("left", 0), ("middle", 1), ("right", 2), ("wheel-up", 3), ("wheel-down", 4)];
const NAMED_KEYS: [(&str, Key); 18] = [
    ("backspace", Key::Character(8)),
    ("tab", Key::Character(9)),
    ("enter", Key::Character(13)),
    ("return", Key::Character(13)),
    ("escape", Key::Character(27)),
    ("esc", Key::Character(27)),
    ("space", Key::Character(b' ')),
    ("semicolon", Key::Character(b';')),
    ("delete", Key::Character(127)),
    ("left", Key::Special(100)),
    ("up", Key::Special(101)),
    ("right", Key::Special(102)),
    ("down", Key::Special(103)),
    ("pageup", Key::Special(104)),
    ("pagedown", Key::Special(105)),
    ("home", Key::Special(106)),
    ("end", Key::Special(107)),
    ("insert", Key::Special(108)),
];

pub fn parse(script: &str) -> Result<Vec<Input>, String> {
    let mut events = Vec::new();
    for statement in script.split([';', '\n', '\r']).map(str::trim).filter(|statement| !statement.is_empty()) {
        events.extend(
            events_of(statement).map_err(|expected| format!("cannot read '{statement}': expected {expected}"))?,
        );
    }
    Ok(events)
}

/// Two numbers around one of `separators`.
pub fn pair<T: FromStr>(text: &str, separators: &[char]) -> Option<[T; 2]> {
    let (first, second) = text.split_once(separators)?;
    Some([first.trim().parse().ok()?, second.trim().parse().ok()?])
}

fn events_of(statement: &str) -> Result<Vec<Input>, &'static str> {
    let (verb, rest) = statement.split_once(char::is_whitespace).unwrap_or((statement, ""));
    let rest = Some(rest.trim()).filter(|rest| !rest.is_empty());
    match verb.to_ascii_lowercase().as_str() {
        "key" => rest
            .and_then(|keys| keys.split_whitespace().map(chord).collect())
            .ok_or("characters or key names with spaces between, as in 'key w Left F1 Ctrl+c'"),
        "type" => rest
            .and_then(|text| text.chars().map(|letter| chord(&letter.to_string())).collect())
            .ok_or("Latin-1 text, as in 'type hello'"),
        "click" => rest.and_then(|rest| gesture(rest, 1)).ok_or("'click X,Y' or 'click X,Y right'"),
        "drag" => rest.and_then(|rest| gesture(rest, 2)).ok_or("'drag X,Y X,Y' or 'drag X,Y X,Y middle'"),
        "move" => rest.and_then(|rest| pair(rest, &[','])).map(|to| vec![Input::Move(to)]).ok_or("'move X,Y'"),
        "menu" => rest.map(|label| vec![Input::Menu(label.to_owned())]).ok_or("an entry's label, as in 'menu Smooth'"),
        "wait" => {
            rest.and_then(|steps| steps.parse().ok()).map(|steps| vec![Input::Wait(steps)]).ok_or("'wait FRAMES'")
        }
        _ => Err("key, type, click, drag, move, menu or wait"),
    }
}

fn named<T: Copy>(table: &[(&str, T)], name: &str) -> Option<T> {
    table.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|&(_, value)| value)
}

/// A key after any modifiers, such as `Ctrl+Left`.
fn chord(mut text: &str) -> Option<Input> {
    let mut modifiers = 0;
    while let Some((modifier, rest)) =
        text.split_once('+').and_then(|(name, rest)| Some((named(&MODIFIERS, name)?, rest)))
    {
        modifiers |= modifier;
        text = rest;
    }
    let key = match key(text)? {
        Key::Character(letter) if letter.is_ascii_alphabetic() => {
            if letter.is_ascii_uppercase() && modifiers == 0 {
                modifiers = SHIFT;
            }
            let shifted = if modifiers & SHIFT == 0 { letter } else { letter.to_ascii_uppercase() };
            Key::Character(if modifiers & CTRL == 0 { shifted } else { shifted & 0x1f })
        }
        other => other,
    };
    Some(Input::Key { key, modifiers })
}

fn key(name: &str) -> Option<Key> {
    if let Ok(character) = name.parse::<char>() {
        return u8::try_from(character).ok().map(Key::Character);
    }
    let function = name.strip_prefix(['F', 'f']).and_then(|number| number.parse().ok());
    function.filter(|number| (1..=12).contains(number)).map(Key::Special).or_else(|| named(&NAMED_KEYS, name))
}

/// A press at the first of `count` positions and a release at the last.
fn gesture(text: &str, count: usize) -> Option<Vec<Input>> {
    let compact = text.split(',').map(str::trim).collect::<Vec<_>>().join(",");
    let words: Vec<&str> = compact.split_whitespace().collect();
    let (positions, rest) = words.split_at_checked(count)?;
    let positions: Vec<[i32; 2]> = positions.iter().map(|word| pair(word, &[','])).collect::<Option<_>>()?;
    let button = match rest {
        [] => 0,
        [name] => named(&BUTTONS, name)?,
        _ => return None,
    };
    let mut events = vec![Input::Button { button, pressed: true, position: positions[0] }];
    events.extend(positions[1..].iter().copied().map(Input::Move));
    events.push(Input::Button { button, pressed: false, position: positions[count - 1] });
    Some(events)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn character(code: u8, modifiers: i32) -> Input {
        Input::Key { key: Key::Character(code), modifiers }
    }

    #[test]
    fn keys_carry_their_modifiers() {
        let expected = [
            character(b'w', 0),
            character(b'W', SHIFT),
            character(b'+', 0),
            character(3, CTRL),
            character(b'+', ALT),
            Input::Key { key: Key::Special(100), modifiers: SHIFT },
            Input::Key { key: Key::Special(12), modifiers: 0 },
            character(b'f', 0),
            character(b' ', 0),
            character(0xe9, 0),
        ];
        assert_eq!(parse("key w W + Ctrl+c alt++ shift+Left F12\r\n type f é;").unwrap(), expected);
    }

    #[test]
    fn a_drag_presses_moves_and_releases() {
        let expected = [
            Input::Button { button: 2, pressed: true, position: [1, 2] },
            Input::Move([30, -4]),
            Input::Button { button: 2, pressed: false, position: [30, -4] },
            Input::Menu("Shading/Flat faces".to_owned()),
            Input::Wait(3),
        ];
        assert_eq!(parse("drag 1, 2 30,-4 right; menu Shading/Flat faces; wait 3").unwrap(), expected);
    }

    #[test]
    fn a_bad_event_is_quoted() {
        for bad in ["jump", "key", "key F13", "key ab", "type 日", "click 1", "click 1,2 big", "drag 1,2", "wait -1"] {
            assert!(parse(&format!("key a; {bad}")).unwrap_err().contains(&format!("'{bad}'")));
        }
    }
}
