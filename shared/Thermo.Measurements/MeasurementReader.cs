using System.Text;
using Thermo.Measurements.Tables;
using Thermo.Measurements.ThermoML;

namespace Thermo.Measurements;

/// <summary>Turns a file into data sets. The content tells the format, since extensions often lie.</summary>
internal static class MeasurementReader
{
    static MeasurementReader() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <param name="request">The file and its hints.</param>
    /// <param name="identify">The one compound that a name, CAS number or InChIKey means, if there is one.</param>
    /// <param name="cancellation">Looked at for every row and block.</param>
    /// <exception cref="UnreadableException">The file gives no point, is past a limit, or has a bad hint.</exception>
    public static ReadMeasurementsResponse Read(
        ReadMeasurementsRequest request, Func<string, KnownCompound?> identify, CancellationToken cancellation)
    {
        var content = request.Content.Span;
        ReadLimits.Check(content.Length, ReadLimits.FileBytes, "bytes");
        var account = new Account(request.FileName);
        var context = new ReadContext(new Hints(request.Hints ?? new()), identify, account, cancellation);
        if (content.StartsWith("PK\u0003\u0004"u8))
        {
            account.Response.Format = MeasurementFormat.Xlsx;
            TableReader.Read(Workbook.Read(content.ToArray(), context), context);
            return account.Close();
        }

        var text = TextDecoder.Decode(content, context);
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new UnreadableException("is empty.");
        }

        if (SafeXml.IsXml(text))
        {
            account.Response.Format = MeasurementFormat.Thermoml;
            ThermoMLReader.Read(SafeXml.Load(text), context);
        }
        else
        {
            account.Response.Format = MeasurementFormat.Text;
            TableReader.Read([DelimitedText.Read(text, context)], context);
        }

        return account.Close();
    }
}
