using System.Xml.Linq;

namespace Thermo.Measurements.ThermoML;

/// <summary>Makes one data set of each system and kind of equilibrium in a ThermoML report, the mixtures first.</summary>
internal static class ThermoMLReader
{
    public static void Read(XElement report, ReadContext context)
    {
        if (report.Name.LocalName != "DataReport")
        {
            throw new UnreadableException($"is XML, but not ThermoML: its root is {Spelling.Quote(report.Name.LocalName)}.");
        }

        var compounds = report.All("Compound").ToList();
        ReadLimits.Check(compounds.Count, ReadLimits.Blocks, "compounds");
        var names = compounds.ConvertAll(compound => Name(compound, context));
        var places = compounds.SelectMany((compound, place) => compound.CompoundKeys().Select(key => (key, place)))
            .DistinctBy(each => each.key).ToDictionary();
        var systems = UsableBlocks(report, places, context)
            .GroupBy(block => (Low: block.Components.Min(), High: block.Components.Max()))
            .OrderBy(blocks => blocks.Key.Low == blocks.Key.High)
            .ToList();
        var doi = report.First("Citation").First("sDOI").Text();
        UnreadableException? refusal = null;
        foreach (var blocks in systems)
        {
            // The file's own choice of the first compound is the one whose fraction it gives.
            var lead = blocks.First();
            var first = lead.Fields.Find(field => field.IsFraction) is { } fraction ? lead.CompoundOf(fraction) : lead.Components[0];
            string[] named = [.. lead.Components.OrderBy(k => k != first).Select(k => names[k])];
            var system = new ChemicalSystem(named, systems.Count == 1, context);
            foreach (var alike in blocks.GroupBy(block => block.Kind))
            {
                var (readings, used) = (new List<Reading>(), new List<Block>());
                foreach (var block in alike)
                {
                    try
                    {
                        Add(readings, Reading.Of(block, first, system, context), block.Kind);
                        used.Add(block);
                    }
                    catch (UnreadableException fault)
                    {
                        refusal ??= fault.Field == UnreadableException.Content ? null : fault;
                        context.Account.Lose(block.Place, fault.Reason);
                    }

                    ReadLimits.Check(readings.Count, ReadLimits.DataSetPoints, "points in one data set");
                }

                AddDataSet(readings, used, system, doi, context.Account);
            }
        }

        if (context.Account.Response.DataSets.Count == 0 && refusal is not null)
        {
            throw refusal;
        }
    }

    private static List<Block> UsableBlocks(XElement report, Dictionary<string, int> places, ReadContext context)
    {
        var elements = report.All("PureOrMixtureData").ToList();
        ReadLimits.Check(elements.Count, ReadLimits.Blocks, "blocks");
        var blocks = elements.Select((element, k) => new Block(element, k + 1, places)).ToList();
        foreach (var block in blocks.Where(block => block.Problem is not null || block.Unused.Count > 0))
        {
            context.Account.Skip(
                block.Problem is null ? $"part of {block.Place}" : block.Place, block.Problem ?? $"No fit uses {block.Unused[0]}.");
        }

        if (report.First("ReactionData") is not null)
        {
            context.Account.Skip("the reaction data", "No fit uses them.");
        }

        return blocks.FindAll(block => block.Problem is null);
    }

    /// <summary>The databank's name if it has the compound, and otherwise the file's.</summary>
    private static string Name(XElement compound, ReadContext context)
    {
        var cas = compound.First("RegNum").First("nCASRNum").Text();
        cas = cas.Length > 3 && cas.All(char.IsAsciiDigit) ? $"{cas[..^3]}-{cas[^3..^1]}-{cas[^1]}" : cas;
        var names = compound.All("sCommonName").Concat(compound.All("sIUPACName")).Concat(compound.All("sCASName")).Select(Elements.Text);
        string[] ids = [.. names.Take(20).Prepend(cas).Prepend(compound.First("sStandardInChIKey").Text())];

        // A formula is not tried: it could mean the databank's only isomer.
        return ids.Where(id => id.Length > 0).Select(context.Identify).FirstOrDefault(known => known is not null)?.Name
            ?? ids[2..].Concat(ids[..2]).FirstOrDefault(id => id.Length > 0, "unnamed compound");
    }

    /// <summary>Each liquid's block stands alone, as do a pure compound's properties.</summary>
    private static void Add(List<Reading> readings, List<Reading> block, PointKind kind)
    {
        if (kind is PointKind.VaporLiquid or PointKind.Critical)
        {
            Joiner.Join(readings, block, freedom: kind == PointKind.Critical ? 1 : 2);
        }
        else
        {
            readings.AddRange(block);
        }
    }

    private static void AddDataSet(List<Reading> readings, List<Block> blocks, ChemicalSystem system, string doi, Account account)
    {
        var points = new List<MeasuredPoint>();
        foreach (var reading in readings)
        {
            var point = reading.ToPoint(blocks[0].Kind);
            if (Points.Problem(point, system.IsBinary) is { } problem)
            {
                account.Lose(reading.Place, problem);
            }
            else
            {
                points.AddRange(Points.InPairs(point));
            }
        }

        if (points.Count == 0)
        {
            return;
        }

        var kind = blocks[0].Kind switch
        {
            PointKind.VaporLiquid => "vapour-liquid",
            PointKind.LiquidLiquid => "liquid-liquid",
            PointKind.Critical => "critical",
            _ => "saturation",
        };
        account.Add(system.DataSet($"{system.Title}, {kind}", points), new()
        {
            Place = (blocks.Count > 1 ? "blocks " : "block ") + string.Join(", ", blocks.Select(block => Invariant($"{block.Number}")))
                + (doi.Length > 0 ? $" of doi {doi}" : ""),
            Columns = { blocks.SelectMany(block => block.Fields.Select(field => field.ToReading($"In {block.Place}."))) },
        });
    }
}
