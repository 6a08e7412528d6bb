using Google.Rpc;
using Thermo.Calculations.Mapping;
using Thermo.Engine;
using Thermo.Engine.Compounds;
using Thermo.Engine.Models;

namespace Thermo.Calculations;

/// <summary>The compounds that a fluid can name.</summary>
internal static class Catalog
{
    public static V1.Compound GetCompound(V1.GetCompoundRequest request)
    {
        try
        {
            return ToMessage(Databank.Find(request.Id));
        }
        catch (InvalidInputException unknown) when (!Databank.Identify(request.Id).Any())
        {
            throw new StatusException(Errors.Status(Code.NotFound, "COMPOUND_NOT_FOUND", unknown.Problem, unknown.Candidates));
        }
    }

    public static V1.ListCompoundsResponse ListCompounds(V1.ListCompoundsRequest request)
    {
        var found = Databank.Search(request.Query, request.Family);
        var (start, size) = ((int)Math.Min(Paging.Position(request.PageToken) ?? 0, found.Count), Paging.Size(request.PageSize));
        return new()
        {
            Compounds =
            {
                found.Skip(start).Take(size).Select(each => new V1.CompoundSummary
                {
                    Name = each.Name, Cas = each.Cas, Formula = each.Formula, Family = each.Family, Synonyms = { each.Synonyms },
                }.With(each.File, (m, value) => m.File = value)),
            },
            NextPageToken = start + size < found.Count ? Paging.Token(start + size) : "",
            TotalSize = found.Count,
        };
    }

    public static V1.Databank GetDatabank() => new()
    {
        CompoundCount = Databank.Search().Count,
        Families = { Databank.Families },
        Notice = Databank.Notice,
        Files =
        {
            Databank.Files.Select(file => new V1.DatabankFile
            {
                Name = file.Name,
                Digest = file.Digest,
                CompoundCount = file.Compounds.Count,
                PairCount = file.Pairs.Count,
                ReplacedCompounds = { file.ReplacedCompounds },
                ReplacedPairs = { file.ReplacedPairs },
            }),
        },
    };

    private static V1.Compound ToMessage(Compound compound)
    {
        var (identity, record) = (compound.Identity!, compound.Origin!);
        return new V1.Compound
        {
            Name = identity.Name,
            Cas = identity.Cas,
            Formula = identity.Formula,
            Family = identity.Family,
            Synonyms = { identity.Synonyms },
            Smiles = identity.Smiles,
            InchiKey = identity.InchiKey,
            MolarMassKgPerMol = record.MolarMassKgPerMol,
            CriticalTemperatureK = record.CriticalTemperatureK,
            CriticalPressurePa = record.CriticalPressurePa,
            AcentricFactor = record.AcentricFactor,
            ConstantsSource = record.ConstantsSource,
            Correlations = CorrelationMapping.ToMessage(compound.Correlations),
            FittedAlphas =
            {
                from cubic in ModelCatalog.Cubics
                from alpha in ModelCatalog.Alphas
                let parameters = record.FittedAlpha(cubic.Name, alpha.Name)
                where parameters is not null
                select new V1.FittedAlpha { EquationOfState = cubic.Name, Name = alpha.Name, Parameters = { parameters } },
            },
            FittedVolumeShifts =
            {
                from cubic in ModelCatalog.Cubics
                let shift = record.FittedVolumeShift(cubic.Name)
                where shift is not null
                select new V1.FittedVolumeShift { EquationOfState = cubic.Name, VolumeShiftM3PerMol = shift.Value },
            },
            Uniquac = compound.Uniquac is { } size ? new() { R = size.R, Q = size.Q } : null,
            Groups = GroupMapping.ToMessage(compound.Groups),
        }
            .With(identity.File, (m, value) => m.File = value)
            .With(identity.Replaces?.Name, (m, value) => m.Replaces = value)
            .With(record.CriticalVolumeM3PerMol, (m, value) => m.CriticalVolumeM3PerMol = value)
            .With(record.NormalBoilingPointK, (m, value) => m.NormalBoilingPointK = value)
            .With(record.MeltingPointK, (m, value) => m.MeltingPointK = value)
            .With(record.TriplePointTemperatureK, (m, value) => m.TriplePointTemperatureK = value)
            .With(record.TriplePointPressurePa, (m, value) => m.TriplePointPressurePa = value)
            .With(record.FusionEnthalpyJPerMol, (m, value) => m.FusionEnthalpyJPerMol = value)
            .With(record.FormationEnthalpyJPerMol, (m, value) => m.FormationEnthalpyJPerMol = value)
            .With(record.FormationGibbsEnergyJPerMol, (m, value) => m.FormationGibbsEnergyJPerMol = value)
            .With(compound.AbsoluteEntropyJPerMolK, (m, value) => m.AbsoluteEntropyJPerMolK = value)
            .With(record.Parachor, (m, value) => m.Parachor = value);
    }
}
