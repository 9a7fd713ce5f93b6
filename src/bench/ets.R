# The peer of ForecastBenchmark: the forecast package's ets on weekly totals, with its defaults.
# Rscript src/bench/ets.R FOLDER > ets.csv
# ets fits no season longer than 24 periods, so the weeks are given without one.
suppressMessages(library(forecast))
for (terms in list.files(commandArgs(TRUE)[1], "\\.json$", full.names = TRUE)) {
  sales <- read.csv(sub("json$", "csv", terms))[, -1]
  weeks <- nrow(sales) %/% 7
  for (item in seq_along(sales)) {
    totals <- colSums(matrix(sales[seq_len(7 * weeks), item], 7))
    for (origin in seq(13, weeks - 4, 4)) {
      coming <- forecast(ets(totals[seq_len(origin)]), h = 4, PI = FALSE)$mean
      cat(sub("\\.json$", "", basename(terms)), item, origin, paste0(sum(pmax(0, coming)), "\n"), sep = ",")
    }
  }
}
