\name{linearity_test}
\alias{linearity_test}
\title{Test a Time Series for Linearity}
\description{
Fits a null model, tests what it leaves, and gives one verdict.
}
\usage{
linearity_test(x, model = NULL, stat = NULL, lags = NULL, calibrate = NULL,
  replicates = NULL, alpha = NULL, adjust = NULL, battery = NULL, check = NULL,
  checks = TRUE, xreg = NULL, transform = NULL, period = NULL, missing = NULL,
  rows = NULL, seed = NULL, threads = NULL, report = NULL, plugin = NULL, data = NULL,
  drop_days = NULL, dated_by = NULL, rate = NULL, epoch = NULL)
}
\arguments{
\item{x}{A numeric vector, \code{ts}, \code{zoo} series, matrix or data frame. Several
  columns give a batch, unless the model takes them jointly. A date column gives the
  dates. \code{NA} and \code{NaN} are missing values. A list of series, or a long data
  frame with a column of names, is a batch too. A fit gives its own series; see
  \link{tslin-package}.}
\item{model}{The null model, such as \code{"ar(2)"} or \code{"arma(1,1)+garch(1,1)"}.
  By default \code{"seasonal"} for a series with a season, else \code{"ar"}.
  \code{compare_models} takes several, or searches if given none.}
\item{stat}{Statistics: specs such as \code{"q12"}, or a list of specs and named
  functions; see \code{\link{two_sided}}.}
\item{lags}{Numbers of lags; by default \code{floor(log(n))}.}
\item{calibrate}{Calibrators; by default \code{c("asymptotic", "bootstrap")}.}
\item{replicates}{Replicates of each bootstrap; by default 999. \code{"auto"} stops early
  where p is plainly large, and is the default of \code{diagnose}.}
\item{alpha}{The level; by default 0.05.}
\item{adjust}{\code{"simes"}, \code{"bh"}, \code{"holm"}, \code{"bonferroni"} or
  \code{"min-p"}.}
\item{battery}{The tests behind the verdict: \code{"standard-2"} (default),
  \code{"standard-4"}, \code{"standard-3"} or \code{"standard-1"}.}
\item{check}{Checks of a plug-in.}
\item{checks}{Whether to check for outliers, a level shift, a variance break and uneven
  dates.}
\item{xreg}{Regressors of the mean: a vector, matrix or data frame with the rows of
  \code{x}.}
\item{transform}{\code{"log"}, \code{"diff"}, \code{"diff(k)"}, \code{"log-return"} or
  \code{"return"}, or several in turn.}
\item{period}{The period of the seasons, or 1 for none; by default from the frequency
  or the dates.}
\item{missing}{For gaps: \code{"drop"}, \code{"longest"}, \code{"interpolate"} or
  \code{"fill"}.}
\item{rows}{Consecutive rows to keep, such as \code{10:200}.}
\item{dated_by}{As in \code{\link{fit_model}}.}
\item{drop_days}{Weekdays whose rows are dropped after any transform, such as
  \code{c("saturday", "sunday")}.}
\item{rate}{The samples a second.}
\item{epoch}{Cut the series into stretches of so many rows, which give a batch.}
\item{seed}{The seed; by default 1. \code{set.seed} has no effect.}
\item{threads}{By default all cores. Results do not depend on it.}
\item{report}{An HTML file to write, with charts.}
\item{plugin}{Paths of plug-in jars.}
\item{data}{The series of a fit, if its call no longer finds it.}
}
\details{
A fit is tested as that very model, at its orders and by its method, and is refitted in
each replicate. The verdict then speaks of its adequacy. All errors of the package have class
\code{tslin_error}, warnings \code{tslin_warning} and messages \code{tslin_note}.

After differencing, the Ljung-Box statistic differs from that of
\code{forecast::checkresiduals}, which keeps the start-up residuals and takes other lags.
The test of an ARIMA fit prints the call that agrees.

The first call starts a Java process, from \env{JAVA_HOME} or \env{PATH} and with
\env{JAVA_OPTS}, which later calls reuse.
}
\value{
An \code{htest} whose \code{p.value} is the verdict's, with \code{verdict} (a list; its
\code{departures}, \code{tests}, \code{checks} and, for a joint model, \code{leads} are
data frames), \code{results} and \code{fit}. It has \code{print}, \code{summary},
\code{as.data.frame}, \code{residuals} and \code{plot} methods, and those of broom. Several series give a named list of class
\code{tslin_batch}, in which one that failed is its error; \code{summary} has a row for
each.
}
\examples{
summary(linearity_test(log10(lynx), replicates = 199))

airline <- arima(log(AirPassengers), c(0, 1, 1), c(0, 1, 1))
linearity_test(airline, replicates = 99)
}
