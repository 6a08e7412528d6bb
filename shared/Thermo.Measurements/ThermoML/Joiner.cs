using System.Numerics;

namespace Thermo.Measurements.ThermoML;

/// <summary>Puts together the points that ThermoML spreads over blocks, such as P(T, x) in one and y(T, x) in the next.</summary>
internal static class Joiner
{
    /// <summary>
    /// Adds the readings of a block to those of earlier ones. Two are one point if each has something that the other lacks, and all
    /// that they share is equal and fixes the state. Repeats pair up in their order.
    /// </summary>
    /// <param name="earlier">What the system's blocks have given so far.</param>
    /// <param name="block">The readings of the next.</param>
    /// <param name="freedom">How many values fix a state, by the phase rule.</param>
    public static void Join(List<Reading> earlier, List<Reading> block, int freedom)
    {
        var joined = new HashSet<Reading>(ReferenceEqualityComparer.Instance);
        foreach (var news in block.GroupBy(reading => reading.Slots))
        {
            foreach (var olds in earlier.GroupBy(reading => reading.Slots).ToList())
            {
                var shared = news.Key & olds.Key;
                if (shared == news.Key || shared == olds.Key || BitOperations.PopCount((uint)shared) < freedom)
                {
                    continue;
                }

                var waiting = olds.GroupBy(old => Key(old, shared)).ToDictionary(same => same.Key, same => new Queue<Reading>(same));
                foreach (var reading in news.Where(reading => !joined.Contains(reading)))
                {
                    if (waiting.TryGetValue(Key(reading, shared), out var queue) && queue.TryDequeue(out var partner))
                    {
                        Merge(partner, reading);
                        joined.Add(reading);
                    }
                }
            }
        }

        earlier.AddRange(block.Where(reading => !joined.Contains(reading)));
    }

    private static (double?, double?, double?, double?) Key(Reading reading, int slots)
    {
        return (Part(Slot.Temperature), Part(Slot.Pressure), Part(Slot.Liquid), Part(Slot.Vapor));

        double? Part(Slot slot) => (slots & (1 << (int)slot)) == 0 ? null : reading.Value(slot);
    }

    private static void Merge(Reading into, Reading other)
    {
        foreach (var (slot, value) in other.Values)
        {
            if (!into.Values.TryGetValue(slot, out var own) || own.Uncertainty is null)
            {
                into.Values[slot] = value;
            }
        }
    }
}
