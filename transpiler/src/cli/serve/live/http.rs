//! The page's server. A connection is one request, so its time and its size bound all that a client can hold.

use std::convert::Infallible;
use std::net::{self, SocketAddr};
use std::sync::{Arc, Mutex};
use std::time::Duration;
use std::{io, thread};

use http_body_util::{BodyExt, Full, Limited};
use hyper::body::{Bytes, Incoming};
use hyper::header::{self, HeaderValue};
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper::{Method, Request, Response, StatusCode};
use hyper_util::rt::TokioIo;
use tokio::net::TcpListener;
use tokio::sync::Semaphore;

use super::plant::{Plant, Refusal};
use super::{guard, locked};

const MOST_CONNECTIONS: usize = 64;
const MOST_BYTES: usize = 1 << 16;
const LONGEST_EXCHANGE: Duration = Duration::from_secs(10);

/// They share one scope. Each uses only those before it while it loads.
const PAGE: &str = concat!(
    include_str!("page/page.html"),
    "<style>",
    include_str!("page/page.css"),
    "</style><script>",
    include_str!("../../audit/draw.js"),
    include_str!("page/plant.js"),
    include_str!("page/source.js"),
    include_str!("page/drawings.js"),
    include_str!("page/watch.js"),
    include_str!("page/trend.js"),
    include_str!("page/page.js"),
    "</script>\n",
);
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; connect-src 'self'; frame-ancestors 'none'";

pub(super) struct Site {
    pub token: String,
    /// What does not change while the program runs, as JSON.
    pub outline: Bytes,
    pub plant: Arc<Mutex<Plant>>,
}

/// It serves on a thread of its own, for as long as the process lives.
pub(super) fn start(listener: net::TcpListener, site: Site) -> io::Result<()> {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
    listener.set_nonblocking(true)?;
    let listener = runtime.block_on(async { TcpListener::from_std(listener) })?;
    thread::Builder::new().spawn(move || runtime.block_on(accept_each(listener, Arc::new(site)))).map(drop)
}

async fn accept_each(listener: TcpListener, site: Arc<Site>) {
    let places = Arc::new(Semaphore::new(MOST_CONNECTIONS));
    // Further clients wait in the kernel's queue.
    while let Ok(place) = Arc::clone(&places).acquire_owned().await {
        let Ok((stream, client)) = listener.accept().await else {
            tokio::time::sleep(Duration::from_millis(100)).await;
            continue;
        };
        let site = Arc::clone(&site);
        tokio::spawn(async move {
            let service = service_fn(|request| respond(request, client, Arc::clone(&site)));
            let exchange = http1::Builder::new()
                .keep_alive(false)
                .max_buf_size(MOST_BYTES)
                .serve_connection(TokioIo::new(stream), service);
            _ = tokio::time::timeout(LONGEST_EXCHANGE, exchange).await;
            drop(place);
        });
    }
}

async fn respond(
    request: Request<Incoming>,
    client: SocketAddr,
    site: Arc<Site>,
) -> Result<Response<Full<Bytes>>, Infallible> {
    let (status, kind, body) = match answer(request, client, &site).await {
        Ok((kind, body)) => (StatusCode::OK, kind, body),
        Err((status, reason)) => (status, "text/plain; charset=utf-8", reason.into()),
    };
    let mut response = Response::new(Full::new(body));
    *response.status_mut() = status;
    let headers = [
        (header::CONTENT_TYPE, kind),
        (header::CACHE_CONTROL, "no-store"),
        (header::CONTENT_SECURITY_POLICY, POLICY),
        (header::REFERRER_POLICY, "same-origin"),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
    ];
    response.headers_mut().extend(headers.map(|(name, value)| (name, HeaderValue::from_static(value))));
    Ok(response)
}

/// The type of the content, and the content.
async fn answer(
    request: Request<Incoming>,
    client: SocketAddr,
    site: &Site,
) -> Result<(&'static str, Bytes), (StatusCode, String)> {
    const JSON: &str = "application/json";
    guard::admit(&request, &site.token).map_err(|reason| (StatusCode::FORBIDDEN, reason.into()))?;
    match (request.method(), request.uri().path()) {
        (&Method::GET, "/") => Ok(("text/html; charset=utf-8", PAGE.into())),
        (&Method::GET, "/outline") => Ok((JSON, site.outline.clone())),
        (&Method::GET, "/view") => {
            let since = guard::parameter(&request, "since").and_then(|it| it.parse().ok());
            Ok((JSON, locked(&site.plant).view(since.unwrap_or(0)).into()))
        }
        (&Method::POST, "/order") => {
            let body = Limited::new(request.into_body(), MOST_BYTES).collect().await;
            let body = body.map_err(|error| (StatusCode::PAYLOAD_TOO_LARGE, error.to_string()))?.to_bytes();
            let order = serde_json::from_slice(&body).map_err(|error| (StatusCode::BAD_REQUEST, error.to_string()))?;
            match locked(&site.plant).obey(&order, client) {
                Ok(()) => Ok((JSON, "{}".into())),
                Err(Refusal::NotAllowed) => Err((StatusCode::FORBIDDEN, "this needs `--allow-forcing`".into())),
                Err(Refusal::Wrong(reason)) => Err((StatusCode::BAD_REQUEST, reason)),
            }
        }
        _ => Err((StatusCode::NOT_FOUND, "there is nothing here".into())),
    }
}
