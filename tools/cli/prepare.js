import { buildApp, buildCommand, install } from './checkout.js';

install();
buildCommand();
buildApp();
