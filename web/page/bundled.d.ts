// What `bundle.js` provides.

/** The text of the worker's script. */
declare const WORKER: string;

/** A sample is imported as its text. */
declare module "*.txt";
declare module "*.lang";
declare module "*.pebble";
declare module "*.granite";
declare module "*.fa";
declare module "*.pda";
declare module "*.cpp";
declare module "*.h";
