package org.tslin.cli;

import java.io.Serializable;
import org.tslin.NullModel;
import org.tslin.cli.input.Series;
import org.tslin.cli.output.Setting;

/** A series with the model that is bound to it. */
record Subject(Series series, NullModel model, Setting setting) implements Serializable {}
