/**
 * The joint search for the best linear account of a series: its filter, events and variance profile
 * together.
 */
@NullMarked
package org.tslin.internal.account;

import org.jspecify.annotations.NullMarked;
