package org.tslin.cli;

import java.io.Serializable;
import org.tslin.NullModel;
import org.tslin.cli.output.Setting;
import org.tslin.internal.input.Series;

/** A series with the model that is bound to it. */
record Subject(Series series, NullModel model, Setting setting) implements Serializable {}
