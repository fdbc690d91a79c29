\name{bispectrum}
\alias{bispectrum}
\title{Which Frequencies Couple}
\description{
Finds the peaks of the bicoherence, each with a p-value that allows for all the pairs.
}
\usage{
bispectrum(x, rate = NULL, segment = NULL, max_frequency = NULL, epoch = NULL,
  model = NULL, calibrate = NULL, replicates = NULL, alpha = NULL, xreg = NULL,
  transform = NULL, missing = NULL, rows = NULL, seed = NULL, threads = NULL,
  report = NULL, plugin = NULL)
}
\arguments{
\item{x}{An evenly spaced series. Several columns give a batch.}
\item{rate}{The samples a second. Without it, frequencies are in cycles a row.}
\item{segment}{The rows of each Fourier transform; by default from 32 to 256.}
\item{max_frequency}{The highest frequency of a pair.}
\item{model}{The null model; by default an autoregression of up to 30 lags.}
\item{epoch, calibrate, replicates, alpha, xreg, transform, missing, rows, seed, threads, report, plugin}{As
  in \code{\link{linearity_test}}.}
}
\value{
A list with \code{summary}, \code{p}, the data frame \code{pairs}, the \code{spectrum}, and
the matrices \code{bicoherence}, \code{biphase} and \code{pValues} over \code{frequencies}.
It prints and plots.
}
\examples{
bispectrum(sunspot.month, replicates = 99)
}
