\name{cdbp_sample}
\alias{cdbp_sample}
\alias{cdbp_sampler}
\alias{print.cdbp_sampler}
\title{Draw Uniform Random Splits}
\description{
Draws independently and uniformly from all splits, or from those with one value. Where that is not
practical, Markov chains can draw instead.
\code{cdbp_sampler} sets up exact draws once, for any number of calls to \code{cdbp_sample}.
}
\usage{
cdbp_sample(x, draws = 1, target = NULL, weights = NULL, pins = NULL,
            ignore_isolated = FALSE, seed = NULL, ..., goal = NULL, method = "exact",
            time_limit = Inf, progress = NULL, nodes = NULL, exempt = NULL,
            strata = NULL, quotas = NULL, cost = NULL)
cdbp_sampler(x, target = NULL, weights = NULL, pins = NULL, ignore_isolated = FALSE,
             seed = NULL, ..., nodes = NULL, exempt = NULL, strata = NULL,
             quotas = NULL, cost = NULL)
}
\arguments{
\item{x}{Anything that \code{\link{cdbp_graph}} takes. For \code{cdbp_sample} also a sampler, which
  brings its own target, weights, pins, rules and seed.}
\item{draws}{How many splits to draw. One call gives at most 1 GiB of them.}
\item{target}{The value that the splits must have, given as in \code{\link{cdbp_solve}}.}
\item{goal}{\code{"balanced"}, in place of a target, for the value that \code{\link{cdbp_solve}}
  proves nearest to half the total. It is an error if that value cannot be proved.}
\item{method}{\code{"exact"} gives independent uniform draws, or a \code{cdbp_unsupported_error}.
  \code{"chain"} uses Markov chains. \code{"auto"} is exact where that is practical, and otherwise
  uses chains, with a \code{cdbp_chain_warning}.}
\item{weights, nodes}{As in \code{\link{cdbp_graph}}.}
\item{seed}{With \code{NULL}, \code{\link{set.seed}} governs each call of \code{cdbp_sample}. A whole
  number gives the draws that the command line and the other languages give for it, and leaves R's
  generator alone. Such a sampler goes on where its last call ended, also after
  \code{\link{readRDS}}, so parallel workers would all repeat the same draws.}
\item{exempt, strata, quotas, cost}{See \link{cdbp_rules}.}
\item{pins, ignore_isolated, ..., time_limit, progress}{See \link{cdbp_options}. The time limit is
  for the whole call.}
}
\details{
The exact method serves the graphs of \code{\link{cdbp_count}} and many more. It draws from exact
counts where it can have them in 512 MiB. Otherwise it uses probabilities rounded to 53 bits, which is
the only bias, and \code{exact} is \code{FALSE}.

Draws from chains are uniform only in the limit, and are not independent. Look at their
\code{\link{cdbp_report}} before relying on them. Chains that do not agree give a
\code{cdbp_mixing_warning}.

With a \code{seed}, or a method other than \code{"exact"}, draws from a graph are made on all threads,
and do not depend on their number. A sampler draws on one.

A \code{seed} gives the same exact draws in every release. For a trial, also set a
\code{memory_limit} of at most \code{"16G"}: a larger one, which is the default on machines with
over 32 GiB, lets a few wide graphs be drawn in another way.
}
\value{
A sampler, or \link{cdbp_splits} with these further entries:
\item{outcome}{\code{"feasible"}; \code{"infeasible"}, with no splits, where there is nothing to draw;
  or \code{"unknown"} for 0 draws.}
\item{reason}{Why there is nothing to draw, or \code{""}.}
\item{exact}{Whether exact counts were used. A sampler has this entry too.}
\item{target}{The value that was asked for, or that \code{goal} led to, as a string.}
\item{report}{Only after chains: their \code{\link{cdbp_report}}.}
}
\seealso{\code{\link{cdbp_assignments}}, \code{\link{cdbp_exposures}},
\code{vignette("experiments", package = "cdbp")}}
\examples{
# A randomisation test: 10 of 20 plots along a road are treated, each next to one of the other arm.
design <- cdbp_sampler(cbind(1:19, 2:20), target = 10)
set.seed(1)
treated <- cdbp_sample(design)$black[, 1]
yield <- rnorm(20) + 1.5 * treated
difference <- function(arm) mean(yield[arm]) - mean(yield[!arm])
null <- apply(cdbp_sample(design, 999)$black, 2, difference)
mean(abs(c(difference(treated), null)) >= abs(difference(treated)))
}
