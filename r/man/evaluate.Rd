\name{evaluate}
\alias{evaluate}
\title{Compare Forecasts Out of Sample}
\description{
Forecasts from rolling origins, and says whether a model does better than the benchmark.
}
\usage{
evaluate(x, model = NULL, initial = NULL, horizon = NULL, window = NULL, refit = NULL,
  replicates = NULL, alpha = NULL, xreg = NULL, effort = NULL, families = NULL,
  without = NULL, transform = NULL, period = NULL, missing = NULL, rows = NULL,
  drop_days = NULL, dated_by = NULL, rate = NULL, seed = NULL, threads = NULL,
  report = NULL, plugin = NULL)
}
\arguments{
\item{model}{The models, of which the first is the benchmark. By default the rows before
  the first origin choose a linear model and two nonlinear ones.}
\item{initial}{The rows before the first origin; by default half, or all but the last 200.}
\item{horizon}{The last step to compare; by default 1.}
\item{window}{Fit only so many of the latest rows.}
\item{refit}{Fit again after so many origins.}
\item{replicates}{The most replicates of the bootstrap, or 0 for none; by default 199.}
\item{x, alpha, xreg, effort, families, without, transform, period, missing, rows, drop_days, dated_by, rate, seed, threads, report, plugin}{As
  in \code{\link{diagnose}}.}
}
\value{
A list with \code{summary}, \code{p}, the data frame \code{evaluation} and each of its
rows' \code{errors}. It prints, plots and has a \code{toLatex} method.
}
\examples{
evaluate(log10(lynx), c("ar(2)", "setar(2,delay=2)"), replicates = 19)
}
