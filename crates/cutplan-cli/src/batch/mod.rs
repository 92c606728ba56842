//! `cutplan batch`: many orders to a folder of plans.
//!
//! Orders stream one way: `files` → `orders` → `names` → `worker` → `ledger`. Each worker pulls
//! the next order when it is free, so only the orders being solved are in memory.

mod files;
mod folder;
mod ledger;
mod lines;
mod names;
mod orders;
mod outcome;
mod panics;
mod record;
mod screen;
mod totals;
mod worker;

use std::io;
use std::num::NonZeroUsize;
use std::path::Path;
use std::sync::{Mutex, PoisonError};
use std::thread;

use rayon::ThreadPoolBuilder;
use rayon::iter::{ParallelBridge, ParallelIterator};

use self::files::Inputs;
use self::folder::{Folder, SUMMARY};
use self::ledger::Ledger;
use self::names::Names;
use self::orders::{Feed, Order};
use self::screen::Screen;
use self::totals::Totals;
use self::worker::Worker;
use crate::args::BatchArgs;
use crate::exit::{Exit, Failure};
use crate::{interrupt, terminal};

/// As much as the main thread has, so that an order solves here if it solves alone.
const STACK_BYTES: usize = 8 << 20;

pub(crate) fn run(args: &BatchArgs) -> Result<Exit, Failure> {
    let reader = args.job.reader()?;
    let inputs = Inputs::check(&args.paths, &args.out, args.job.stock_file.as_deref())?;
    let folder = Folder::open(&args.out)?;
    let control = interrupt::control();
    let screen = Screen::start(&inputs);

    let feed = Feed::new(&inputs, &reader, &screen);
    let worker = Worker::new(args, &reader, &folder, &control);
    let threads = args.jobs.or(args.solve.settings().threads);
    let totals = solve_all(feed, &worker, &folder, &screen, threads);
    drop(screen);

    let totals = totals.map_err(|error| cannot_go_on(&args.out, &error))?;
    terminal::print(totals.to_string().as_bytes())?;
    terminal::note(format!("Wrote {}", args.out.join(SUMMARY).display()));
    Ok(totals.exit())
}

fn solve_all(
    feed: Feed,
    worker: &Worker,
    folder: &Folder,
    screen: &Screen,
    threads: Option<NonZeroUsize>,
) -> io::Result<Totals> {
    let threads = threads.or_else(|| thread::available_parallelism().ok());
    let pool = ThreadPoolBuilder::new()
        .num_threads(threads.map_or(1, NonZeroUsize::get))
        .stack_size(STACK_BYTES)
        .build()
        .map_err(io::Error::other)?;
    let ledger = Mutex::new(Ledger::new(folder.begin_summary()?)?);
    let mut names = Names::new(folder);
    // After Ctrl-C the remaining orders are only listed, and need no names.
    let mut name =
        |order: &Order| if worker.is_stopped() { String::new() } else { names.claim(order) };
    let named = feed.orders().map(|order| (name(&order), order)).enumerate();

    pool.install(|| {
        named.par_bridge().try_for_each(|(place, (stem, order))| {
            let entered = worker.attempt(&order, &stem).and_then(|outcome| {
                screen.finished(&outcome);
                ledger.lock().unwrap_or_else(PoisonError::into_inner).enter(place, &outcome)
            });
            entered.inspect_err(|_| worker.stop_all())
        })
    })?;
    let totals = ledger.into_inner().unwrap_or_else(PoisonError::into_inner).close()?;
    folder.publish_summary()?;
    Ok(totals)
}

fn cannot_go_on(out: &Path, error: &io::Error) -> Failure {
    Failure::fault(format!(
        "the batch in {} cannot go on: {error}\n\
         The finished plans are kept. Put this right and run the same command again.",
        out.display()
    ))
}
