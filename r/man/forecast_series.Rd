\name{forecast_series}
\alias{forecast_series}
\alias{predict.tslin_diagnosis}
\title{From a Raw Series to a Forecast}
\description{
Diagnoses a series and forecasts it. The intervals allow for the error of the estimates,
and for outliers and shifts like the past ones. \code{predict} and
\code{forecast::forecast} give the same kind of intervals for a diagnosis.
}
\usage{
forecast_series(x, horizon, model = NULL, level = NULL, quantile = NULL, total = FALSE,
  paths = NULL, xreg = NULL, newxreg = NULL, effort = NULL, families = NULL,
  without = NULL, transform = NULL, period = NULL, missing = NULL, rows = NULL,
  drop_days = NULL, dated_by = NULL, seed = NULL, threads = NULL, report = NULL,
  plugin = NULL)
\method{predict}{tslin_diagnosis}(object, ..., level = c(80, 95))
}
\arguments{
\item{horizon}{The rows to forecast.}
\item{model}{By default the one that \code{\link{diagnose}} finds.}
\item{newxreg}{The regressors in the rows ahead, in their order.}
\item{object}{A diagnosis.}
\item{level, quantile, total, paths, ...}{As in \code{\link{predict.tslin_fit}}. The levels
  are 80 and 95 by default.}
\item{x, xreg, effort, families, without, transform, period, missing, rows, drop_days, dated_by, seed, threads, report, plugin}{As
  in \code{\link{diagnose}}.}
}
\value{
An object of class \code{forecast}, which \code{forecast::accuracy} takes. It prints, plots
and gives a data frame.
}
\examples{
forecast_series(Nile, 3)
}
