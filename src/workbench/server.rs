//! HTTP: who may ask, how much, and for how long.
//!
//! Any page in the user's browser can send requests to loopback, under its own name if it rebinds that name. So the
//! `Host` must be a loopback name, and an `Origin` must be the workbench's own.

use std::convert::Infallible;
use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use http_body_util::{BodyExt, Full, LengthLimitError, Limited};
use hyper::body::{Bytes, Incoming};
use hyper::header::{self, HeaderMap, HeaderValue};
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper::{Method, Request, Response, StatusCode};
use hyper_util::rt::{TokioIo, TokioTimer};
use serde_json::json;
use tokio::time::{sleep, timeout};

use super::routes::{self, Question};
use super::{Project, assets};

const LARGEST_REQUEST: usize = 64 << 10;
/// How long a client has to send its headers, and then its body.
const SENDING_TIME: Duration = Duration::from_secs(10);
/// A request may make several searches, each under its own timeout. It has the time of this many; a suite has more.
const SEARCHES: u32 = 6;
const SUITE_SEARCHES: u32 = 60;
/// Loading a grammar again is part of a request.
const LOADING_TIME: Duration = Duration::from_secs(10);
/// More requests than this wait their turn.
const WORKERS: usize = 8;

const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; \
                      base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
const JSON: &str = "application/json";

type Refusal = (StatusCode, String);

/// Answers requests until the process ends.
pub(crate) fn serve(listener: std::net::TcpListener, project: Project) -> io::Result<Infallible> {
    let mut runtime = tokio::runtime::Builder::new_current_thread();
    runtime.enable_all().max_blocking_threads(WORKERS).thread_stack_size(crate::batch::STACK);
    let project = Arc::new(project);
    listener.set_nonblocking(true)?;
    runtime.build()?.block_on(async {
        let listener = tokio::net::TcpListener::from_std(listener)?;
        loop {
            // Running out of file descriptors passes, as idle connections time out.
            let Ok((stream, _)) = listener.accept().await else {
                sleep(Duration::from_millis(100)).await;
                continue;
            };
            let project = project.clone();
            let service = service_fn(move |request| respond(request, project.clone()));
            let mut http = http1::Builder::new();
            http.timer(TokioTimer::new()).header_read_timeout(SENDING_TIME).max_buf_size(LARGEST_REQUEST);
            tokio::spawn(http.serve_connection(TokioIo::new(stream), service));
        }
    })
}

async fn respond(request: Request<Incoming>, project: Arc<Project>) -> Result<Response<Full<Bytes>>, Infallible> {
    let (status, media, body) = match answer(request, project).await {
        Ok((media, body)) => (StatusCode::OK, media, body),
        Err((status, message)) => (status, JSON, json!({"status": "error", "message": message}).to_string().into()),
    };
    let mut response = Response::new(Full::new(body));
    *response.status_mut() = status;
    let headers = [
        (header::CONTENT_TYPE, media),
        (header::CONTENT_SECURITY_POLICY, POLICY),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
        (header::CACHE_CONTROL, "no-store"),
    ];
    response.headers_mut().extend(headers.map(|(name, value)| (name, HeaderValue::from_static(value))));
    Ok(response)
}

async fn answer(request: Request<Incoming>, project: Arc<Project>) -> Result<(&'static str, Bytes), Refusal> {
    let (head, body) = request.into_parts();
    if !is_local(&head.headers) {
        return Err((StatusCode::FORBIDDEN, "the workbench answers only its own page, at a loopback address".into()));
    }
    let name = head.uri.path().strip_prefix("/api/").unwrap_or_default();
    let route = match (assets::find(head.uri.path()), routes::find(name), head.method) {
        (Some((media, text)), _, Method::GET | Method::HEAD) => return Ok((media, text.into())),
        (_, Some(route), Method::POST) => route,
        (None, None, _) => return Err((StatusCode::NOT_FOUND, "there is no such route".into())),
        _ => return Err((StatusCode::METHOD_NOT_ALLOWED, "the page takes GET, and the routes take POST".into())),
    };
    let question = question(body).await?;
    let searches = if name == "suite" { SUITE_SEARCHES } else { SEARCHES };
    let allowed = project.options.timeout * searches + LOADING_TIME;
    let interrupt = Interrupt::default();
    let flag = interrupt.0.clone();
    let work = tokio::task::spawn_blocking(move || routes::answer(route, &project, question, flag).to_string());
    match timeout(allowed, work).await {
        Ok(Ok(json)) => Ok((JSON, json.into())),
        Ok(Err(_)) => Err((StatusCode::INTERNAL_SERVER_ERROR, "internal fault".into())),
        Err(_) => {
            let message = format!("the request was stopped after {} s; --timeout allows more", allowed.as_secs());
            Ok((JSON, json!({"status": "limit", "message": message}).to_string().into()))
        }
    }
}

/// Stops a request's searches when the request is dropped: its time is up, or its client has gone.
#[derive(Default)]
struct Interrupt(Arc<AtomicBool>);

impl Drop for Interrupt {
    fn drop(&mut self) {
        self.0.store(true, Ordering::Relaxed);
    }
}

/// The port is not held against the listener's, so that a forwarded one works.
fn is_local(headers: &HeaderMap) -> bool {
    let Some(host) = headers.get(header::HOST).and_then(|host| host.to_str().ok()) else { return false };
    let name = host.rsplit_once(':').filter(|(_, port)| port.parse::<u16>().is_ok()).map_or(host, |(name, _)| name);
    ["127.0.0.1", "localhost", "[::1]"].iter().any(|local| name.eq_ignore_ascii_case(local))
        && headers.get_all(header::ORIGIN).iter().all(|origin| *origin == *format!("http://{host}"))
}

async fn question(body: Incoming) -> Result<Question, Refusal> {
    let bytes = match timeout(SENDING_TIME, Limited::new(body, LARGEST_REQUEST).collect()).await {
        Ok(Ok(body)) => body.to_bytes(),
        Ok(Err(fault)) if fault.is::<LengthLimitError>() => {
            return Err((StatusCode::PAYLOAD_TOO_LARGE, format!("a request may have {LARGEST_REQUEST} bytes at most")));
        }
        Ok(Err(fault)) => return Err((StatusCode::BAD_REQUEST, fault.to_string())),
        Err(_) => return Err((StatusCode::REQUEST_TIMEOUT, "the body did not arrive in time".into())),
    };
    let json = if bytes.is_empty() { b"{}" } else { &bytes[..] };
    serde_json::from_slice(json).map_err(|fault| (StatusCode::BAD_REQUEST, format!("the body does not read: {fault}")))
}
