using Thermo.Engine.Compounds;
using Thermo.Measurements;

namespace Thermo.Calculations;

/// <summary>Reads files of measurements, with the databank's names and molar masses.</summary>
internal static class MeasurementFiles
{
    public static V1.ReadMeasurementsResponse Read(V1.ReadMeasurementsRequest request, CancellationToken cancellation)
    {
        try
        {
            return MeasurementReader.Read(request, Identify, cancellation);
        }
        catch (UnreadableException fault)
        {
            throw Errors.Invalid(fault.Field, fault.Message);
        }
    }

    private static KnownCompound? Identify(string id) =>
        Databank.Identify(id).ToList() is [var only] ? new(only.Name, Databank.Find(only.Name).MolarMassKgPerMol) : null;
}
