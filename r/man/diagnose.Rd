\name{diagnose}
\alias{diagnose}
\title{From a Raw Series to One Answer}
\description{
Finds the best linear account of a series: its scale, differences, season, events and
variance profile. It tests what is left, and looks for a nonlinear model if that is
rejected.
}
\usage{
diagnose(x, model = NULL, replicates = NULL, alpha = NULL, battery = NULL,
  check = NULL, xreg = NULL, transform = NULL, period = NULL, missing = NULL,
  rows = NULL, drop_days = NULL, seed = NULL, threads = NULL, report = NULL,
  plugin = NULL, data = NULL, dated_by = NULL, families = NULL, without = NULL,
  effort = NULL, rate = NULL, epoch = NULL, stat = NULL, calibrate = NULL)
}
\arguments{
\item{data}{The series of a fit, if its call no longer finds it.}
\item{x}{A numeric vector, \code{ts}, \code{zoo} series, matrix or data frame. Several
  columns give a batch.}
\item{model}{Terms to keep, such as \code{"shift(at=2008-09)"}, or a whole linear model.}
\item{families}{The only families to try beyond the linear models, such as \code{"garch"}.}
\item{without}{Terms and families to switch off, such as \code{"decay"}.}
\item{effort}{\code{"quick"}, \code{"normal"} (default) or \code{"thorough"}: how hard the kind
  is sought. It never moves the verdict.}
\item{battery}{The tests behind the answer; by default \code{"standard-4"}.}
\item{replicates, alpha, check, xreg, transform, period, missing, rows, drop_days, dated_by, seed, threads, report, plugin, rate, epoch, stat, calibrate}{As
  in \code{\link{linearity_test}}. What you state is kept.}
}
\value{
A list with \code{summary}, \code{p}, \code{firm}, \code{findings}, \code{transform},
\code{linearModel}, the data frame \code{allowances}, the ranked \code{families}, \code{model}, its
\code{regimes}, \code{adequate}, and
the \code{command} that repeats \code{p}. Several series give a named list of class
\code{tslin_batch}, in which each also has its false-discovery-rate value \code{q}.
}
\examples{
diagnose(Nile, replicates = 99)
}
