//! Why a message from the editor has no result.

use lsp_server::ErrorCode;

use crate::process::failure::Failure;
use crate::process::internal_error;

pub struct Refusal {
    pub code: ErrorCode,
    pub message: String,
}

impl Refusal {
    pub fn new(code: ErrorCode, message: impl Into<String>) -> Refusal {
        Refusal { code, message: message.into() }
    }

    pub fn invalid_parameters(reason: impl Into<String>) -> Refusal {
        Refusal::new(ErrorCode::InvalidParams, reason)
    }

    /// For work that has unwound, because it was cancelled or because it panicked.
    pub fn of_unwinding(failure: Failure) -> Refusal {
        match (failure, internal_error::latest()) {
            (Failure::Cancelled, _) => Refusal::new(ErrorCode::ContentModified, "the text has changed"),
            (Failure::Internal, Some(error)) => Refusal::new(ErrorCode::InternalError, error.to_string()),
            (failure, _) => unreachable!("work has unwound with no panic and no cancellation: {failure}"),
        }
    }

    pub fn is_internal_error(&self) -> bool {
        matches!(self.code, ErrorCode::InternalError)
    }
}
