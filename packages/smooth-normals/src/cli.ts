#!/usr/bin/env node
import { runCommand } from '@celkit/cli-kit';
import { command } from './command.ts';

await runCommand('smooth-normals', command);
