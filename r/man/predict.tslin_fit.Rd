\name{predict.tslin_fit}
\alias{predict.tslin_fit}
\alias{simulate.tslin_fit}
\title{Forecast and Simulate a Fit}
\description{
Both work on the scale that the series had before any transform, and take the estimates as true.
}
\usage{
\method{predict}{tslin_fit}(object, n.ahead = h, newxreg = NULL, h = max(1, NROW(newxreg)), ...,
  level = NULL, quantile = NULL, total = FALSE, paths = NULL,
  bootstrap_intervals = FALSE)
\method{simulate}{tslin_fit}(object, nsim = 1, seed = NULL, ...)
}
\arguments{
\item{object}{A result of \code{\link{fit_model}}.}
\item{n.ahead, h}{The number of rows to forecast, up to 1000.}
\item{level}{The levels of further intervals, in percent.}
\item{quantile}{Probabilities whose quantiles are wanted too.}
\item{total}{Whether to forecast the sum over the steps too.}
\item{paths}{How many simulated paths to keep.}
\item{bootstrap_intervals}{Whether the intervals are those of \code{\link{forecast_series}}.}
\item{newxreg}{The regressors in those rows, if the fit has any. A \code{ts} or \code{zoo}
  series is matched by time.}
\item{nsim}{The number of series to draw, each as long as the data.}
\item{seed}{The seed; by default one from R's generator.}
\item{...}{Ignored, with a warning.}
}
\value{
\code{predict} gives a list of \code{mean}, \code{median}, \code{lower} and \code{upper}
(a 95\% interval), and \code{volatility}, the standard deviation of each row's own error on
the scale of the model. As for \code{arima}, \code{pred} is the mean and \code{se} its
standard error. The list has \code{print}, \code{plot} and \code{as.data.frame} methods. A figure
that does not exist is \code{NA}, with a warning; \code{median} and \code{medianVolatility}
always exist. \code{forecast::forecast} gives the same as an object of that package.

\code{simulate} gives a column for each series.
}
\examples{
fit <- fit_model(AirPassengers, "arima(0,1,1)+seasonal(0,1,1)", transform = "log")
plot(predict(fit, 24))
}
