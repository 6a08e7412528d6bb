namespace Thermo.Measurements;

/// <summary>Gathers the response: the data sets, what was left out, and the warnings.</summary>
internal sealed class Account(string fileName)
{
    private const int MostWarningsOfACode = 10;

    private LeftOut? _firstLoss;
    private int _losses;

    public ReadMeasurementsResponse Response { get; } = new();

    public bool HasLosses => _losses > 0;

    /// <summary>Adds a data set, whose name so far tells it from the others of the file.</summary>
    public void Add(DataSet set, DataSetReading reading)
    {
        ReadLimits.Check(set.Points.Count, ReadLimits.DataSetPoints, "points in one data set");
        ReadLimits.Check(Response.DataSets.Count + 1, ReadLimits.DataSets, "data sets");
        var file = Spelling.Cut(fileName[(fileName.LastIndexOfAny(['/', '\\']) + 1)..].Trim(), ReadLimits.NameCharacters / 2);
        set.Name = Spelling.Cut(string.Join(": ", new[] { file, set.Name }.Where(part => part.Length > 0)), ReadLimits.NameCharacters);
        Response.DataSets.Add(set);
        Response.Readings.Add(reading);
    }

    /// <summary>Notes what was never a measurement that a fit could use, such as a title.</summary>
    public void Skip(string place, string reason)
    {
        if (++Response.LeftOutCount <= ReadLimits.ListedLeftOut)
        {
            Response.LeftOut.Add(new LeftOut { Place = place, Reason = reason });
        }
    }

    /// <summary>Notes what looks like measurements but gave no point, which deserves a warning.</summary>
    public void Lose(string place, string reason)
    {
        Skip(place, reason);
        _firstLoss ??= new() { Place = place, Reason = reason };
        _losses++;
    }

    public void Warn(string code, string message)
    {
        var alike = Response.Warnings.Where(warning => warning.Code == code).ToList();
        if (alike.Count < MostWarningsOfACode && !alike.Exists(warning => warning.Message == message))
        {
            Response.Warnings.Add(new Warning { Code = code, Message = message });
        }
    }

    public ReadMeasurementsResponse Close()
    {
        if (Response.DataSets.Count == 0)
        {
            var first = _firstLoss ?? Response.LeftOut.FirstOrDefault();
            throw new UnreadableException(first is null ? "holds no measurements." : $"gives no point. See {first.Place}: {first.Reason}");
        }

        if (_firstLoss is { } loss)
        {
            var others = _losses > 1 ? Invariant($" {_losses - 1:N0} more are left out; see leftOut.") : "";
            Warn("DATA_LEFT_OUT", $"No point came from {loss.Place}: {loss.Reason}{others}");
        }

        return Response;
    }
}
