\name{two_sided}
\alias{two_sided}
\title{Your Own Statistic}
\description{
A named function in \code{stat} is calibrated on the replicates, and its large values
reject. Mark it with \code{two_sided} if small values reject too. An error in it
reaches the caller unchanged.
}
\usage{
two_sided(statistic)
}
\arguments{
\item{statistic}{A \code{function(series, residuals)} that returns one finite number.
  The residuals are standardised.}
}
\value{
The function, marked.
}
\examples{
skew <- two_sided(function(series, residuals) mean(residuals^3))
linearity_test(log10(lynx), stat = list("q12", skew = skew), replicates = 99)
}
