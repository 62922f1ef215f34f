//! What the generator promises by itself. `tests/generated/`, at the top, compares it with the compiler.

use front_generator::{Language, generate};

const SEEDS: u64 = 100;

#[test]
fn a_seed_always_gives_the_same_program_and_another_seed_another() {
    for language in Language::ALL {
        let (first, again, other) = (generate(language, 7), generate(language, 7), generate(language, 8));
        assert_eq!(first.source, again.source);
        assert_eq!(first.expected, again.expected);
        assert_ne!(first.source, other.source);
    }
}

/// The evaluator rejects programs, so a feature could vanish from the output with no test failing.
#[test]
fn each_language_uses_its_features_and_sometimes_fails() {
    let go: &[&str] = &[
        "append(",
        "copy(",
        "delete(",
        "map[",
        "range ",
        "defer ",
        "recover()",
        "func (",
        "interface",
        "func init",
        "var (",
        "iota",
        "switch ",
        "uint8",
        "*[",
        "--",
        "L1:",
    ];
    let features: [(Language, &[&str]); 6] = [
        (Language::Go, go),
        (Language::MicroGo, go),
        (
            Language::MiniMoonBit,
            &["struct ", "enum ", "match ", "fn[T]", ".push(", "Double", "let (", "  fn ", "::m"],
        ),
        (Language::C0, &[" as ", "const ", "while ", "continue", "putdouble"]),
        (Language::Zero, &[" in ", "  fn ", "var ", "&&", "\""]),
        (Language::Lox, &[" < R", "super.m", "this.", "  fun ", " or ", "nil", "for ("]),
    ];
    for (language, words) in features {
        let programs: Vec<_> = (0..SEEDS).map(|seed| generate(language, seed)).collect();
        for word in words {
            assert!(programs.iter().any(|each| each.source.contains(word)), "no `{word}` in {language:?}");
        }
        assert!(programs.iter().all(|each| !each.expected.output.is_empty()));
        assert!(programs.iter().any(|each| each.expected.status != 0), "no program in {language:?} fails");
    }
}
