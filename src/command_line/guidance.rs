//! What is said to someone who asks for help, or has typed something near to what they meant.

use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Arg, Command, Error};

/// The names that other compilers and the textbooks have for each of our stages.
const OTHER_STAGE_NAMES: [(&str, &[&str]); 7] = [
    ("tokens", &["token", "lex", "lexer", "scan", "lexemes"]),
    ("cst", &["ast", "tree", "parse", "parser", "syntax", "parse-tree"]),
    ("hir", &["types", "typed", "typed-ast", "tast", "sema", "symbols"]),
    ("mir", &["tac", "ssa", "quads", "bytecode"]),
    ("dot", &["cfg", "graph", "graphviz"]),
    ("llvm", &["ll", "ir", "llvm-ir", "llvmir", "bc", "llvm-bc"]),
    ("cranelift", &["clif"]),
];

/// The words that other tools have for our commands.
const OTHER_COMMAND_NAMES: [(&str, &str); 5] =
    [("compile", "build"), ("make", "build"), ("exec", "run"), ("vet", "check"), ("lint", "check")];

/// How many letters of a command may be missing, added, changed or swapped.
const MOST_SLIPS: usize = 2;

const FOR_CHECKING: &[&str] =
    &["lang", "encoding", "watch", "message_format", "chosen_locale", "color", "quiet", "timings", "jobs"];
const FOR_COMPILING: &[&str] = &["backend", "optimisation", "debug", "target"];

/// If `error` is about an unknown stage, points to the one that is likely to be meant.
pub fn with_likely_stage(mut error: Error) -> Error {
    if error.kind() != ErrorKind::InvalidValue {
        return error;
    }
    let (Some(ContextValue::String(flag)), Some(ContextValue::String(value))) =
        (error.get(ContextKind::InvalidArg), error.get(ContextKind::InvalidValue))
    else {
        return error;
    };
    let value = value.to_ascii_lowercase();
    let is_meant = |(stage, others): &(&str, &[&str])| *stage == value || others.contains(&value.as_str());
    if flag.starts_with("--emit")
        && let Some((stage, _)) = OTHER_STAGE_NAMES.into_iter().find(is_meant)
    {
        error.insert(ContextKind::SuggestedValue, ContextValue::String(stage.to_owned()));
    }
    error
}

/// What to say of a first word that is neither a command nor a file.
pub fn unknown_command(word: &str, front: &Command) -> String {
    let typed = word.to_ascii_lowercase();
    let slips = |name: &&str| strsim::osa_distance(&typed, name);
    let nearest = front.get_subcommands().map(Command::get_name).min_by_key(slips);
    let misspelt = nearest.filter(|name| slips(name) <= MOST_SLIPS.min(name.len() / 2));
    let renamed = OTHER_COMMAND_NAMES.into_iter().find(|(other, _)| *other == typed).map(|(_, ours)| ours);
    match renamed.or(misspelt) {
        Some(meant) => format!("there is no command or file `{word}`; did you mean `{meant}`?"),
        None => format!("there is no command or file `{word}`"),
    }
}

/// Every option is accepted with every command, so that it may stand on either side of it. A command's help lists
/// only those that it heeds.
pub fn for_help(mut front: Command) -> Command {
    front.build();
    front.mut_subcommands(|command| {
        let heeded = options_of(command.get_name());
        let is_ignored = |option: &Arg| option.is_global_set() && !heeded.contains(&option.get_id().as_str());
        command.mut_args(|option| if is_ignored(&option) { option.hide(true) } else { option })
    })
}

fn options_of(command: &str) -> Vec<&'static str> {
    match command {
        "check" => FOR_CHECKING.to_vec(),
        "run" => [FOR_CHECKING, FOR_COMPILING].concat(),
        "build" => [FOR_CHECKING, FOR_COMPILING, &["output", "depfile"]].concat(),
        "explain" => vec!["chosen_locale", "output"],
        "lsp" => vec!["chosen_locale", "jobs"],
        "completions" => vec!["output"],
        "help" => Vec::new(),
        _ => unreachable!("the command `{command}` has no list of options"),
    }
}
