import browser from "webextension-polyfill";
import { HABIT_FLAG, HABITS, type Habit } from "../../src/protocol/model/habit.ts";
import { defineSetting } from "../platform/settings.ts";

/** By origin. */
export const habits = defineSetting<Readonly<Record<string, Habit>>>("habits", {});

/** A backup from a later release may bring one that this does not know. */
export async function habitOf(origin: string): Promise<Habit | undefined> {
  const stored = (await habits.get())[origin];
  return HABITS.find((habit) => habit === stored);
}

export async function flagHabits(): Promise<void> {
  const { local } = browser.storage;
  await (Object.keys(await habits.get()).length > 0 ? local.set({ [HABIT_FLAG]: true }) : local.remove(HABIT_FLAG));
}

export async function setHabit(origin: string, habit: Habit | undefined): Promise<void> {
  await habits.change(({ [origin]: _, ...others }) => (habit ? { ...others, [origin]: habit } : others));
  await flagHabits();
}
