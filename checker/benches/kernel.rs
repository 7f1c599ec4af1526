//! The whole `rgcert-kernel` run on a million nodes, against merely decoding its input.
//!
//! `cargo bench -p rgcert-checker [-- CERT]`. The workload repeats the proofs of `CERT`, by default
//! those of `tests/cases/search_calculation.rg`. Each copy has free variables of its own, so its instances are new.

use rgcert_checker::Certificate;
use rgcert_checker::certificate::{Proof, TermRow};
use rgcert_checker::rules::{Rule, Summands};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;
use std::{env, fs};
use wait4::Wait4;

const NODES: usize = 1_000_000;
const RUNS: usize = 21;

fn main() {
    let arguments: Vec<_> = env::args().skip(1).filter(|it| it != "--bench").collect();
    // Each part is a process of its own: it starts with fresh memory, as the kernel does.
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["--write", seed, workload] => write(seed, workload),
        ["--from-slice", workload] => decode(workload),
        [seed] => measure(Some(seed)),
        _ => measure(None),
    }
}

fn measure(seed: Option<&str>) {
    let folder = tempfile::tempdir().unwrap();
    let [own, workload] = ["seed.rgcert", "large.rgcert"].map(|name| folder.path().join(name));
    if seed.is_none() {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/.."));
        cargo.args([
            "run",
            "-q",
            "--release",
            "--",
            "certify",
            "tests/cases/search_calculation.rg",
            "-o",
        ]);
        assert!(cargo.arg(&own).stdout(Stdio::null()).status().unwrap().success());
    }
    let entries = part("--write", &[seed.map_or(&own, Path::new), &workload]);
    let bytes = fs::metadata(&workload).unwrap().len() as f64;

    let (mut decoding, mut checking, mut memory) = (Vec::new(), Vec::new(), 0);
    for _ in 0..RUNS {
        decoding.push(part("--from-slice", &[&workload]));
        let (mut kernel, start) =
            (Command::new(env!("CARGO_BIN_EXE_rgcert-kernel")), Instant::now());
        let usage = kernel.arg(&workload).stdout(Stdio::null()).spawn().unwrap().wait4().unwrap();
        checking.push(start.elapsed().as_secs_f64());
        assert!(usage.status.success());
        memory = memory.max(usage.rusage.maxrss);
    }
    let [decoding, checking] = [decoding, checking].map(|mut times| {
        times.sort_by(f64::total_cmp);
        times[RUNS / 2]
    });
    println!(
        "{entries} entries (terms and nodes) in {:.1} MB; medians of {RUNS} runs",
        bytes / 1e6
    );
    println!("kernel    {checking:.3} s");
    println!("decoding  {decoding:.3} s; the kernel takes {:.2} times that", checking / decoding);
    println!("memory    {} MB, {:.2} times the file", memory / 1_000_000, memory as f64 / bytes);
    println!("speed     {:.2} million entries a second", entries / checking / 1e6);
}

/// Runs this program again, for the one number that it prints.
fn part(name: &str, paths: &[&Path]) -> f64 {
    let mut command = Command::new(env::current_exe().unwrap());
    let output = command.arg(name).args(paths).stderr(Stdio::inherit()).output().unwrap();
    String::from_utf8(output.stdout).unwrap().trim().parse().unwrap()
}

/// Reading the file and freeing the tables are not counted.
fn decode(workload: &str) {
    let bytes = fs::read(workload).unwrap();
    let start = Instant::now();
    let _tables: Certificate = serde_json::from_slice(&bytes).unwrap();
    println!("{}", start.elapsed().as_secs_f64());
}

fn write(seed: &str, workload: &str) {
    let seed = Certificate::from_json(&fs::read(seed).unwrap()).unwrap();
    let mut all = seed.clone();
    while all.nodes.len() < NODES {
        let terms = copy_terms(&seed, &mut all);
        copy_proofs(&seed, &mut all, &terms);
    }
    fs::write(workload, all.to_json()).unwrap();
    println!("{}", all.terms.len() + all.nodes.len());
}

/// Adds each term that has a free variable once more, renamed. Returns the row of each copy.
fn copy_terms(seed: &Certificate, all: &mut Certificate) -> Vec<u32> {
    let (suffix, mut rows) = (all.nodes.len(), Vec::<u32>::new());
    for (index, row) in (0..).zip(&seed.terms) {
        let copy = match row.clone() {
            TermRow::Free(name, ty) => TermRow::Free(format!("{name}_{suffix}"), ty),
            TermRow::App(f, x) => TermRow::App(rows[f as usize], rows[x as usize]),
            TermRow::Lam(name, ty, body) => TermRow::Lam(name, ty, rows[body as usize]),
            same => same,
        };
        rows.push(if copy == *row { index } else { all.terms.len() as u32 });
        all.terms.extend(Some(copy).filter(|copy| copy != row));
    }
    rows
}

/// Adds each proved fact and each node once more. Trusted laws are shared, and notes left out.
fn copy_proofs(seed: &Certificate, all: &mut Certificate, terms: &[u32]) {
    let first = all.nodes.len() as u32;
    let term = |row: &mut u32| *row = terms[*row as usize];
    let mut facts = Vec::new();
    for (index, mut fact) in (0..).zip(seed.facts.clone()) {
        let (Proof::Library(root) | Proof::Theorem(root)) = &mut fact.proof else {
            facts.push(index);
            continue;
        };
        *root += first;
        let statement = &mut fact.statement;
        statement.params.iter_mut().chain(&mut statement.premises).for_each(term);
        term(&mut statement.conclusion);
        (fact.name, fact.notes) = (format!("{}-{first}", fact.name), Default::default());
        facts.push(all.facts.len() as u32);
        all.facts.push(fact);
    }
    for mut node in seed.nodes.iter() {
        match &mut node {
            Rule::Law(fact, _, arguments, premises) => {
                *fact = facts[*fact as usize];
                arguments.iter_mut().for_each(term);
                premises.iter_mut().for_each(|premise| *premise += first);
            }
            Rule::Assume(formula) | Rule::Hole(formula) => term(formula),
            Rule::Discharge(formula, premise) | Rule::Generalise(formula, premise) => {
                term(formula);
                *premise += first;
            }
            Rule::Rewrite(_, premises) | Rule::Linear(Summands(_, premises)) => {
                premises.iter_mut().for_each(|premise| *premise += first)
            }
        }
        all.nodes.push(node);
    }
}
