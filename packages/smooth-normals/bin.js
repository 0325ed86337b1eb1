#!/usr/bin/env node
// Package managers link commands before dist is built, so the link needs a file that is always there.
import './dist/cli.js';
