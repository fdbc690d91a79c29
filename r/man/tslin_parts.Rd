\name{tslin_parts}
\alias{tslin_parts}
\title{List the Parts of a Test}
\description{
Lists the models, statistics, calibrators and processes that a spec can name, with their options.
}
\usage{
tslin_parts(kind = NULL, plugin = NULL)
}
\arguments{
\item{kind}{One kind, such as \code{"models"}, \code{"statistics"} or \code{"calibrators"}; by default all.}
\item{plugin}{Paths of plug-in jars.}
}
\value{
A data frame with a row for each part.
}
\examples{
tslin_parts("calibrators")
}
