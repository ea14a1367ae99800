// The first page tells other tabs what it has done to a project that they may have open.
export type News = { id: string; title: string } | { id: string; isDeleted: true };

const channel = new BroadcastChannel("graphloom projects");

export const tellOtherTabs = (news: News) => channel.postMessage(news);

export const hearOtherTabs = (listener: (news: News) => void) =>
  channel.addEventListener("message", ({ data }: MessageEvent<News>) => listener(data));
