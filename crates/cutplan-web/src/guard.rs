//! Keeps other web sites away from the server.
//!
//! Listening on loopback is not enough: any page open in the browser can post to it, which shows
//! in `Origin`, or point its own name at it, which shows in `Host`.

use axum::extract::{Request, State};
use axum::http::{HeaderValue, StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

use crate::refusal::Refusal;

/// Inline styles are allowed because a drawn plan carries its own.
const POLICY: &str = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; \
    base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

pub(crate) async fn own_page_only(
    State(port): State<u16>,
    request: Request,
    next: Next,
) -> Response {
    let mut response = match check(&request, port) {
        Ok(()) => next.run(request).await,
        Err(cause) => Refusal::new(StatusCode::FORBIDDEN, cause).into_response(),
    };
    let headers = response.headers_mut();
    headers.insert(header::CONTENT_SECURITY_POLICY, HeaderValue::from_static(POLICY));
    headers.insert(header::X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    headers.insert(header::CACHE_CONTROL, HeaderValue::from_static("no-store"));
    response
}

fn check(request: &Request, port: u16) -> Result<(), String> {
    let values = |name| {
        let all = request.headers().get_all(name).iter();
        all.map(|value| value.to_str().unwrap_or_default())
    };
    let is_own_origin =
        |origin: &str| origin.strip_prefix("http://").is_some_and(|host| is_own(host, port));
    if values(header::HOST).count() != 1 || !values(header::HOST).all(|host| is_own(host, port)) {
        return Err(format!("the Host header must be 127.0.0.1:{port} or localhost:{port}"));
    }
    if !values(header::ORIGIN).all(is_own_origin) {
        return Err("the Origin header names another site".into());
    }
    Ok(())
}

fn is_own(host: &str, port: u16) -> bool {
    let (name, given_port) = host.split_once(':').unwrap_or((host, "80"));
    (name == "127.0.0.1" || name.eq_ignore_ascii_case("localhost"))
        && given_port == port.to_string()
}
