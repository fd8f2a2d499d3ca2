//! Who may use the page: whoever has its token, and no page from elsewhere.

use std::net::IpAddr;

use hyper::Request;
use hyper::header::{HOST, ORIGIN};
use hyper::http::uri::Authority;

pub(super) fn parameter<'r, T>(request: &'r Request<T>, name: &str) -> Option<&'r str> {
    request.uri().query()?.split('&').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='))
}

/// The error says why not.
pub(super) fn admit<T>(request: &Request<T>, token: &str) -> Result<(), &'static str> {
    let host = request.headers().get(HOST).and_then(|it| it.to_str().ok()).unwrap_or_default();
    // The owner of any other name could point it at this machine, and would then be of the same origin.
    let is_ours = |name: &str| name == "localhost" || name.trim_matches(['[', ']']).parse::<IpAddr>().is_ok();
    if !host.parse::<Authority>().is_ok_and(|it| is_ours(it.host())) {
        return Err("open this page by its IP address, or as localhost");
    }
    if request.headers().get_all(ORIGIN).iter().any(|origin| *origin != *format!("http://{host}")) {
        return Err("this request comes from another site");
    }
    let given = parameter(request, "token").unwrap_or_default();
    // It takes as long wherever the first difference is.
    let difference = given.bytes().zip(token.bytes()).fold(0, |all, (one, other)| all | (one ^ other));
    if given.len() == token.len() && difference == 0 {
        Ok(())
    } else {
        Err("open the address that `st2rs serve` has printed")
    }
}
