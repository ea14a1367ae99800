// The sites that the user has agreed to load images from. They are this browser's, and never a recipe's or a project's.
import { create } from "zustand";

const KEY = "graphloom-image-sites";

function stored(): string[] {
  try {
    return localStorage.getItem(KEY)?.split(" ").filter(Boolean) ?? [];
  } catch {
    return [];
  }
}

export const useAgreedSites = create<{ sites: string[] }>(() => ({ sites: stored() }));

// What is taken back in another tab is taken back here.
window.addEventListener("storage", () => useAgreedSites.setState({ sites: stored() }));

export function agreeTo(site: string, isAgreed: boolean): void {
  const sites = [...useAgreedSites.getState().sites.filter((each) => each !== site), ...(isAgreed ? [site] : [])];
  useAgreedSites.setState({ sites });
  try {
    localStorage.setItem(KEY, sites.join(" "));
  } catch {
    // With no storage, the choice lasts as long as the tab.
  }
}
