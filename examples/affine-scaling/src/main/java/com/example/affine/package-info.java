/** A plug-in for Centerpath: a solver of its own, and a search direction for Darvay's. */
package com.example.affine;
