import {download} from "../../../ui/files.js";
import {writeAll} from "../projects/project-files.js";
import type {Shelf} from "../projects/shelf.js";

export function saveProject(title: string, text: string): void {
  download(title, "taktbook.json", text);
}

export function saveAll(shelf: Shelf): void {
  saveProject(`all projects ${new Date().toLocaleDateString("sv")}`, writeAll(shelf.entries()));
}
