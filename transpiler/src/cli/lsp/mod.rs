//! `st2rs lsp`: the language server.
//!
//! Each folder uses only those before it: `text`, `workspace`, `answers`. The files here run the protocol around them.

mod answers;
mod publisher;
mod requests;
mod server;
mod text;
mod workspace;

use std::io;
use std::thread;

use lsp_server::{Connection, Message};

use super::{Console, Status};
use crate::pipeline::on_large_stack;

/// The protocol asks for a status of 1 if the editor leaves without a `shutdown`.
pub(super) fn serve(console: &mut Console) -> Status {
    let (connection, Connection { sender, receiver }) = Connection::memory();
    // It may wait for input for ever, so nothing waits for it.
    thread::spawn(move || {
        let mut input = io::stdin().lock();
        while let Ok(Some(message)) = Message::read(&mut input).inspect_err(|error| eprintln!("st2rs lsp: {error}"))
            && sender.send(message).is_ok()
        {}
    });
    let worker = thread::spawn(move || on_large_stack(|| server::run(connection)));
    for message in receiver {
        if message.write(&mut console.out).and_then(|()| console.out.flush()).is_err() {
            return Status::BadInput;
        }
    }
    if matches!(worker.join(), Ok(Ok(true))) { Status::Success } else { Status::BadInput }
}
