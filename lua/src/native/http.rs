//! `tui.native.http`: one request on a thread of its own.

mod redirect;

use std::collections::BTreeMap;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use mlua::{BString, IntoLua, Lua, Table};
use ureq::http::{self, Method, Request, header};
use ureq::tls::{PemItem, RootCerts, TlsConfig, parse_pem};
use ureq::{Agent, AsSendBody, Body};

use super::fs::cannot;
use crate::jobs::{Job, Reporter};

/// The most that a response may hold once unpacked.
const MAX_BODY_BYTES: u64 = 256 << 20;
const MAX_REDIRECTS: usize = 10;
const USER_AGENT: &str = concat!("tuirun/", env!("CARGO_PKG_VERSION"));

type Fallible<T> = Result<T, Box<dyn Error>>;

pub(super) fn open(lua: &Lua) -> mlua::Result<Table> {
    lua.create_table_from([("request", lua.create_function(request)?)])
}

struct Order {
    method: String,
    url: String,
    headers: BTreeMap<String, BString>,
    body: Option<BString>,
    timeout: Duration,
    /// The certificates to trust, in place of the built-in ones.
    ca_file: Option<PathBuf>,
}

struct Response {
    status: u16,
    headers: BTreeMap<String, Vec<u8>>,
    body: Vec<u8>,
}

impl IntoLua for Response {
    fn into_lua(self, lua: &Lua) -> mlua::Result<mlua::Value> {
        let headers = self.headers.into_iter().map(|(name, value)| (name, BString::from(value)));
        let response = lua.create_table()?;
        response.set("status", self.status)?;
        response.set("headers", lua.create_table_from(headers)?)?;
        response.set("body", BString::from(self.body))?;
        response.into_lua(lua)
    }
}

fn request(lua: &Lua, options: Table) -> mlua::Result<Job> {
    let order = Order {
        method: options.get("method")?,
        url: options.get::<BString>("url")?.to_string(),
        headers: options.get("headers")?,
        body: options.get("body")?,
        timeout: super::seconds(options.get("timeout")?),
        ca_file: options.get("ca_file")?,
    };
    Job::spawn(lua, move |reporter| {
        let outcome = fetch(&order, &reporter).map_err(|error| {
            let cause = match error.downcast_ref() {
                Some(ureq::Error::Timeout(_)) => format!("timed out after {:?}", order.timeout),
                Some(ureq::Error::Io(error)) => error.to_string(),
                _ => error.to_string(),
            };
            format!("{} {}: {cause}", order.method, order.url)
        });
        reporter.send(|_| Ok(outcome));
    })
}

fn fetch(order: &Order, reporter: &Reporter) -> Fallible<Response> {
    let agent = agent(order)?;
    let cancelled = agent.clone();
    reporter.on_cancel(|| cancelled.shutdown());
    let mut request = Request::builder().method(order.method.parse::<Method>()?).uri(&order.url);
    for (name, value) in &order.headers {
        request = request.header(name, value.as_slice());
    }
    let request = request.body(order.body.as_ref().map(|body| body.as_slice()))?;
    let (head, body) = run_to_end(&agent, request, Instant::now() + order.timeout)?.into_parts();
    let mut headers = BTreeMap::new();
    for name in head.headers.keys() {
        let values: Vec<&[u8]> = head.headers.get_all(name).iter().map(AsRef::as_ref).collect();
        headers.insert(name.to_string(), values.join(&b", "[..]));
    }
    Ok(Response { status: head.status.as_u16(), headers, body: read_body(body)? })
}

/// The first response that is not a redirect.
fn run_to_end(
    agent: &Agent,
    mut request: redirect::Outgoing,
    deadline: Instant,
) -> Fallible<http::Response<Body>> {
    for _ in 0..=MAX_REDIRECTS {
        let response = match *request.body() {
            Some(body) => run(agent, request.clone().map(|_| body), deadline),
            None => run(agent, request.clone().map(drop), deadline),
        }?;
        let status = response.status().as_u16();
        match response.headers().get(header::LOCATION).filter(|_| redirect::is_followed(status)) {
            Some(location) => redirect::follow(&mut request, status, location.as_bytes())?,
            None => return Ok(response),
        }
    }
    Err(format!("redirected more than {MAX_REDIRECTS} times, last to {}", request.uri()).into())
}

fn run(
    agent: &Agent,
    request: Request<impl AsSendBody>,
    deadline: Instant,
) -> Result<http::Response<Body>, ureq::Error> {
    let left = deadline.checked_duration_since(Instant::now());
    let left = left.ok_or(ureq::Error::Timeout(ureq::Timeout::Global))?;
    agent.run(agent.configure_request(request).timeout_global(Some(left)).build())
}

/// ureq's own limit counts packed bytes, which may unpack to any size.
fn read_body(body: Body) -> Fallible<Vec<u8>> {
    use std::io::Read;

    let mut bytes = Vec::new();
    body.into_reader()
        .take(MAX_BODY_BYTES + 1)
        .read_to_end(&mut bytes)
        .map_err(ureq::Error::from)?;
    if bytes.len() as u64 > MAX_BODY_BYTES {
        return Err("the response is over 256 MiB".into());
    }
    Ok(bytes)
}

fn agent(order: &Order) -> Fallible<Agent> {
    let roots = order.ca_file.as_deref().map_or(Ok(RootCerts::WebPki), certificates)?;
    let config = Agent::config_builder()
        .http_status_as_error(false)
        .allow_non_standard_methods(true)
        .max_idle_connections(0)
        .user_agent(USER_AGENT)
        .max_redirects(0)
        .tls_config(TlsConfig::builder().root_certs(roots).build());
    Ok(config.build().into())
}

fn certificates(path: &Path) -> Fallible<RootCerts> {
    let pem = std::fs::read(path).map_err(cannot("read", path))?;
    let certificates = parse_pem(&pem).filter_map(|item| match item {
        Ok(PemItem::Certificate(certificate)) => Some(certificate),
        _ => None,
    });
    Ok(certificates.into())
}
