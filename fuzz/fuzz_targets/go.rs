#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| front_fuzz::exercise(front_grammar::Language::Go, text));
