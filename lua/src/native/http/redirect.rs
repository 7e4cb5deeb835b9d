//! What a redirect makes of a request, by the rules of browsers. ureq's own will not send a body
//! again, turn any method into GET, and take another port for the same server.

use ureq::http::{Method, Request, Uri, header};

use super::Fallible;

/// A request, with its body if it has one.
pub(super) type Outgoing<'a> = Request<Option<&'a [u8]>>;

/// Whether a response with this status and a `Location` is followed.
pub(super) fn is_followed(status: u16) -> bool {
    matches!(status, 301 | 302 | 303 | 307 | 308)
}

/// Changes `request` into the one that a response with `status` and `location` asks for.
pub(super) fn follow(request: &mut Outgoing, status: u16, location: &[u8]) -> Fallible<()> {
    let location = escaped(location);
    let Some(target) = resolve(request.uri(), &location) else {
        return Err(format!("redirected to {location}, which is no http or https address").into());
    };
    let becomes_get = match status {
        303 => request.method() != Method::HEAD,
        301 | 302 => request.method() == Method::POST,
        _ => false,
    };
    if becomes_get {
        (*request.method_mut(), *request.body_mut()) = (Method::GET, None);
        let of_body = [
            header::CONTENT_ENCODING,
            header::CONTENT_LANGUAGE,
            header::CONTENT_LENGTH,
            header::CONTENT_LOCATION,
            header::CONTENT_TYPE,
            header::TRANSFER_ENCODING,
        ];
        for name in of_body {
            request.headers_mut().remove(name);
        }
    }
    if !is_same_server(request.uri(), &target) {
        for name in
            [header::AUTHORIZATION, header::COOKIE, header::HOST, header::PROXY_AUTHORIZATION]
        {
            request.headers_mut().remove(name);
        }
    }
    *request.uri_mut() = target;
    Ok(())
}

/// Whether both have one scheme, host and port, or `to` is just the secure form of `from`.
fn is_same_server(from: &Uri, to: &Uri) -> bool {
    let door = |uri: &Uri| {
        let is_secure = uri.scheme_str() == Some("https");
        (is_secure, uri.port_u16().unwrap_or(if is_secure { 443 } else { 80 }))
    };
    let is_upgrade = (door(from), door(to)) == ((false, 80), (true, 443));
    from.host().zip(to.host()).is_some_and(|(from, to)| from.eq_ignore_ascii_case(to))
        && (door(from) == door(to) || is_upgrade)
}

/// Servers send spaces and UTF-8 as they are, and browsers put up with that.
fn escaped(location: &[u8]) -> String {
    let escape = |&byte: &u8| match byte.is_ascii_graphic() && !b"\"<>`".contains(&byte) {
        true => char::from(byte).to_string(),
        false => format!("%{byte:02X}"),
    };
    location.trim_ascii().iter().map(escape).collect()
}

/// The address that `reference` stands for at `base`, by section 5.2 of RFC 3986.
fn resolve(base: &Uri, reference: &str) -> Option<Uri> {
    let reference = reference.split('#').next()?;
    let (path, query) = reference.split_at(reference.find('?').unwrap_or(reference.len()));
    let (scheme, authority) = (base.scheme_str()?, base.authority()?);
    let whole = if path.split('/').next()?.contains(':') {
        reference.to_owned()
    } else if path.starts_with("//") {
        format!("{scheme}:{reference}")
    } else if path.starts_with('/') {
        format!("{scheme}://{authority}{reference}")
    } else if reference.is_empty() {
        base.to_string()
    } else if path.is_empty() {
        format!("{scheme}://{authority}{}{query}", base.path())
    } else {
        format!("{scheme}://{authority}{}/{reference}", base.path().rsplit_once('/')?.0)
    };
    let whole: Uri = whole.parse().ok()?;
    let scheme = whole.scheme_str().filter(|scheme| matches!(*scheme, "http" | "https"))?;
    let query = whole.query().map(|query| format!("?{query}")).unwrap_or_default();
    format!("{scheme}://{}{}{query}", whole.authority()?, without_dots(whole.path())).parse().ok()
}

fn without_dots(path: &str) -> String {
    let mut kept = Vec::new();
    for segment in path.split('/').skip(1) {
        match segment {
            "." => {}
            ".." => drop(kept.pop()),
            name => kept.push(name),
        }
    }
    if path.ends_with("/.") || path.ends_with("/..") {
        kept.push("");
    }
    format!("/{}", kept.join("/"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_location_is_read_from_where_the_request_went() {
        let base = "http://one.test:81/a/b?q".parse().unwrap();
        let cases = [
            ("c", "http://one.test:81/a/c"),
            ("../../../c/./d/..?x=/../y#z", "http://one.test:81/c/?x=/../y"),
            ("/c:d", "http://one.test:81/c:d"),
            ("?at=1:2", "http://one.test:81/a/b?at=1:2"),
            ("#top", "http://one.test:81/a/b?q"),
            ("//two.test", "http://two.test/"),
            ("HTTPS://two.test/é x", "https://two.test/%C3%A9%20x"),
        ];
        for (location, expected) in cases {
            assert_eq!(resolve(&base, &escaped(location.as_bytes())).unwrap(), expected);
        }
        for location in ["file:///notes", "ftp://two.test/", "mailto:a@two.test", "http://"] {
            assert_eq!(resolve(&base, location), None, "{location}");
        }
    }

    #[test]
    fn credentials_stay_with_their_server() {
        let cases = [
            ("http://one.test/a", "http://ONE.test:80/b", true),
            ("http://one.test/", "https://one.test/", true),
            ("https://one.test/", "http://one.test/", false),
            ("http://one.test/", "http://one.test:81/", false),
            ("https://one.test/", "https://a.one.test/", false),
        ];
        for (from, to, expected) in cases {
            assert_eq!(is_same_server(&from.parse().unwrap(), &to.parse().unwrap()), expected);
        }
    }
}
