\name{simulate_process}
\alias{simulate_process}
\title{Simulate a Process}
\description{
Draws the series that a study with the same seed would use.
}
\usage{
simulate_process(process, length, count = NULL, noise = NULL, measurement_error = NULL,
  error_noise = NULL, seed = NULL, plugin = NULL, define = NULL)
}
\arguments{
\item{process}{A process such as \code{"M6"}; a study takes several.}
\item{length}{The length of a series; a study takes several.}
\item{count}{The number of series; by default 1.}
\item{noise}{\code{"normal"} (default), \code{"t(df)"}, \code{"gamma(shape)"} or
  \code{"skew-normal(slant)"}.}
\item{measurement_error}{The share of each series' variance to add as independent
  errors.}
\item{error_noise}{The distribution of those errors.}
\item{seed}{The seed; 1 if it is left out, so that the same call draws the same series and
  warns of it. An explicit \code{NULL} takes one from R's generator, which follows
  \code{set.seed}. So does a forked worker, as of \code{mclapply}, if it is left out.}
\item{plugin}{Paths of plug-in jars.}
\item{define}{Your own processes as formulas, such as
  \code{"mine(phi): x = phi |x1| + e"}, which \code{process} can then name.}
}
\value{
A vector, or a matrix with a column for each series.
}
\examples{
simulate_process("M6", 20, seed = 2)
}
