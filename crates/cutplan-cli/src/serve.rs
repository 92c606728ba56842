//! `cutplan serve`: the planning page.

use std::io::ErrorKind;

use cutplan_web::Server;

use crate::args::ServeArgs;
use crate::exit::{Exit, Failure};
use crate::terminal;

/// A browser remembers the page's stock for each port, so the port should seldom change.
const USUAL_PORT: u16 = 8642;
const ANY_PORT: u16 = 0;

pub(crate) fn run(args: &ServeArgs) -> Result<Exit, Failure> {
    let port = args.port.unwrap_or(USUAL_PORT);
    let server = match Server::bind(port) {
        Err(error) if args.port.is_none() && error.kind() == ErrorKind::AddrInUse => {
            terminal::warning(format!("port {port} is in use, so the page gets another"));
            Server::bind(ANY_PORT)
        }
        bound => bound,
    };
    let server =
        server.map_err(|error| Failure::input(format!("cannot listen on port {port}: {error}")))?;

    let mut url = server.url();
    url.extend(args.lang.as_ref().map(|lang| format!("?lang={}", lang.to_lowercase())));
    terminal::print(url.as_bytes())?;
    terminal::note("The planning page is at this address. Ctrl-C ends it.");
    if !args.no_open && open::that_detached(&url).is_err() {
        terminal::note("No browser could be started; open the address yourself.");
    }
    server.run().map_err(|error| Failure::fault(format!("the server stopped: {error}")))?;
    Ok(Exit::Done)
}
