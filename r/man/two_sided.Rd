\name{two_sided}
\alias{two_sided}
\alias{with_law}
\alias{null_model}
\title{Your Own Statistics, Resamplers and Models}
\description{
A named function in \code{stat} is calibrated on the replicates, and its large values
reject. Mark it with \code{two_sided} if small values reject too. A named
\code{function(series, residuals)} in \code{calibrate} draws one replicate. An error in any
function of yours reaches the caller unchanged.
}
\usage{
two_sided(statistic)
with_law(statistic, law)
null_model(fit, residuals, simulate, volatility = NULL)
}
\arguments{
\item{statistic}{A \code{function(series, residuals)} that returns one finite number.
  The residuals are standardised. With an argument \code{lags} it gets each number of lags.}
\item{law}{A \code{function(value)} or \code{function(value, lags)} that returns the upper
  tail of its asymptotic law.}
\item{fit}{A \code{function(x)} that returns the estimates, as a named numeric vector.}
\item{residuals}{A \code{function(estimates, x)} that returns the errors of the last rows,
  in the units of \code{x}.}
\item{simulate}{A \code{function(estimates, errors)} that returns a value for each error.
  The first 100 are dropped.}
\item{volatility}{A \code{function(estimates, x)} that returns each error's standard
  deviation, if that changes. \code{simulate} then gets standardised errors.}
}
\value{
The marked function, or a model for the argument \code{model}.
}
\examples{
skew <- two_sided(function(series, residuals) mean(residuals^3))
linearity_test(log10(lynx), stat = list("q12", skew = skew), replicates = 99)
}
