//! What the playground's worker runs: the prover, the explorer, the kernel and the exporter.
//!
//! A request is a line of JSON and then the bytes of a file. The answer is JSON, whose types
//! `page/protocol.ts` repeats. `exports` passes both through the module's memory.

mod exports;
mod finding;
mod report;

use finding::Finding;
use report::{Report, Status};
use rgcert_checker::{Certificate, Fault, Location, Refusal, Theory, limits};
use rgcert_prover::analysis::{Analyser, Cancellation};
use rgcert_prover::limits::SOURCE_BYTES;
use rgcert_prover::{Options, Source, encoding};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::LazyLock;

#[derive(Deserialize)]
#[serde(tag = "action", rename_all = "snake_case")]
enum Request {
    /// Proves a source, and has the kernel check its certificate.
    Certify(Named),
    /// For a source that is refused: the same errors, with the runs that break its programs.
    Explain(Named),
    /// Checks a certificate, or decodes a source.
    Open { name: PathBuf },
    /// Checks a certificate, and renders its Isabelle session.
    Export,
}

#[derive(Deserialize)]
struct Named {
    name: PathBuf,
    /// The files that lie beside it.
    beside: BTreeMap<PathBuf, String>,
}

#[derive(Serialize)]
#[serde(rename_all = "snake_case")]
enum Answer {
    Report(Report),
    Source(String),
    Session { name: String, files: rgcert_exporter::Files },
}

fn answer(request: &[u8]) -> Vec<u8> {
    let mut parts = request.splitn(2, |&byte| byte == b'\n');
    let [line, file] = [(); 2].map(|()| parts.next().unwrap_or_default());
    let answer = match serde_json::from_slice(line).expect("the page sends only requests") {
        Request::Certify(named) => certify(&named, file).map(Answer::Report),
        Request::Explain(named) => explain(&named, file).map(Answer::Report),
        Request::Open { name } => open(name, file),
        Request::Export => export(file),
    };
    let answer = answer.unwrap_or_else(|findings| Answer::Report(Report::of_failure(findings)));
    serde_json::to_vec(&answer).expect("an answer is plain data")
}

fn certify(named: &Named, text: &[u8]) -> Result<Report, Vec<Finding>> {
    let source = Source::decode(&named.name, text).map_err(|it| vec![Finding::at(it, true)])?;
    let findings = |all: Vec<_>| all.into_iter().map(|it| Finding::of(it, &source)).collect();
    let options = Options { warnings: true, progress: &drop };
    let certified =
        rgcert_prover::certify_from(&source, &named.beside, &options).map_err(findings)?;
    // The kernel reads the very bytes that the page offers.
    let certificate = certified.certificate.to_json();
    drop(certified.certificate);
    let report = Report::of_theory(&mut check(certificate.as_bytes())?, true)?;
    Ok(Report { findings: findings(certified.warnings), certificate: Some(certificate), ..report })
}

fn explain(named: &Named, text: &[u8]) -> Result<Report, Vec<Finding>> {
    let source = Source::decode(&named.name, text).map_err(|it| vec![Finding::at(it, true)])?;
    static ANALYSER: LazyLock<Analyser> = LazyLock::new(Analyser::default);
    // The page stops work by ending the worker, so nothing is cancelled.
    let analysis = ANALYSER.analyse(&source, &named.beside, &Cancellation::default(), &|_| {});
    let findings = analysis.map(|it| it.findings).unwrap_or_default();
    Ok(Report::of_failure(findings.into_iter().map(|it| Finding::explained(it, &source)).collect()))
}

fn open(name: PathBuf, bytes: &[u8]) -> Result<Answer, Vec<Finding>> {
    // A source starts with `theory` or a comment, so a brace gives a certificate away.
    let (start, _) = encoding::decode(&bytes[..bytes.len().min(SOURCE_BYTES.most)]);
    let has_brace = start.trim_start_matches('\u{feff}').trim_start().starts_with('{');
    if has_brace || name.extension().is_some_and(|it| it == "rgcert") {
        return Report::of_theory(&mut check(bytes)?, false).map(Answer::Report);
    }
    let source = Source::decode(&name, bytes).map_err(|it| vec![Finding::at(it, false)])?;
    Ok(Answer::Source(source.saved().into()))
}

fn export(certificate: &[u8]) -> Result<Answer, Vec<Finding>> {
    let session = rgcert_exporter::export(&check(certificate)?)
        .map_err(|why| vec![Finding::plain(Status::Unusable, why.to_string())])?;
    let mut files = session.files();
    rgcert_exporter::add_manifest(&mut files);
    Ok(Answer::Session { name: session.name, files })
}

fn check(certificate: &[u8]) -> Result<Theory, Vec<Finding>> {
    let checked =
        read(certificate).map_err(Refusal::from).and_then(rgcert_checker::check_explaining);
    checked.map_err(|refusal| vec![refusal.into()])
}

/// The kernel reads UTF-8 only, and PowerShell saves UTF-16.
fn read(certificate: &[u8]) -> Result<Certificate, rgcert_checker::Error> {
    limits::require_readable(certificate).map_err(|fault| fault.at(Location::File))?;
    match encoding::decode(certificate) {
        (text, true) => Certificate::from_json(text.as_bytes()),
        _ => Err(Fault::Format("neither UTF-8 nor UTF-16".into()).at(Location::File)),
    }
}
