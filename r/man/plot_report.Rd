\name{plot_report}
\alias{plot_report}
\title{The Charts of a Report}
\description{
Draws the charts of a result's HTML report. It is the \code{plot} method of a diagnosis, a
comparison, a study, a bispectrum and an evaluation. For a test, a fit, a diagnosis or a
comparison it makes the call again.
}
\usage{
plot_report(x, which = NULL, ...)
}
\arguments{
\item{x}{A result, or a whole batch.}
\item{which}{The numbers of the charts to draw; by default all, two rows to a page.}
\item{...}{Ignored.}
}
\value{
The result, invisibly.
}
\examples{
plot_report(fit_model(log10(lynx), "setar(2,delay=2)"))
}
