// Calls the JSON routes.

/** @import { Answer } from "./types.js" */

/**
 * @template {Answer} T
 * @param {string} route
 * @param {object} request
 * @param {AbortSignal} [signal]
 * @returns {Promise<T>} an answer with the status `error` if the server gave none
 */
export async function ask(route, request, signal) {
  try {
    return await (await fetch(`api/${route}`, { method: "POST", body: JSON.stringify(request), signal })).json();
  } catch {
    return /** @type {T} */ ({ status: "error", message: "The server does not answer." });
  }
}

/** The requests behind one part of the page. They are made again only when what they depend on has changed. */
export class Job {
  #key = "";
  #controller = new AbortController();

  /**
   * Breaks off the earlier requests, which also stops the server's work on them.
   * @param {unknown[]} inputs
   * @returns {boolean} false if the inputs are as they were, and nothing was broken off
   */
  restart(...inputs) {
    const key = JSON.stringify(inputs);
    if (key === this.#key) return false;
    this.#controller.abort();
    [this.#key, this.#controller] = [key, new AbortController()];
    return true;
  }

  /**
   * @template {Answer} T
   * @param {string} route
   * @param {object} request
   * @param {(answer: T) => void} show not called if the job was restarted meanwhile
   * @returns {void}
   */
  ask(route, request, show) {
    const { signal } = this.#controller;
    void ask(route, request, signal).then((answer) => signal.aborted || show(/** @type {T} */ (answer)));
  }
}

/**
 * Why an answer has no results.
 * @param {Answer} answer
 * @param {string} none what to say if the search just found nothing
 * @returns {string}
 */
export function complaint(answer, none) {
  return answer.unknown ? `Unknown words: ${answer.unknown.join(", ")}` : (answer.message ?? none);
}
