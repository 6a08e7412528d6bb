using Thermo.Engine;
using Thermo.Jobs.Storage.Sqlite;
using Thermo.V1;

namespace Thermo.Jobs.Tests;

public class SubmissionTests
{
    public static TheoryData<string, Action<BatchSubmitJobsRequest>> Faults => new()
    {
        { "requests: is empty", batch => batch.Requests.Clear() },
        { "requests: has 1,002 jobs", batch => batch.Requests.Add(Enumerable.Repeat(new SubmitJobRequest(), 1000)) },
        { "requests[1].requestId: 'a' is in the batch twice", batch => batch.Requests[1].RequestId = "a" },
        { "requests[1].requestId: has 129", batch => batch.Requests[1].RequestId = new('a', 129) },
        { "requests[1].binaryFit.points[0].x1", batch => batch.Requests[1].BinaryFit.Points[0].X1 = 2 },
        { "requests[1].timeLimitSeconds: must be above 0 and at most 900", batch => batch.Requests[1].TimeLimitSeconds = double.NaN },
        { "requests[1].timeLimitSeconds", batch => batch.Requests[1].TimeLimitSeconds = 901 },
        { "requests[1].labels: has 17", batch => batch.Requests[1].Labels.Add(Enumerable.Range(0, 17).ToDictionary(k => $"{k}", _ => "")) },
        { "labels: the key 'a=b'", batch => batch.Labels["a=b"] = "c" },
        { "labels: has 257 characters", batch => batch.Labels["a"] = new('v', 257) },
        { "labels: 'a' or its value holds a control character", batch => batch.Labels["a"] = "b\0c" },
    };

    [Theory]
    [MemberData(nameof(Faults))]
    public async Task A_bad_batch_is_refused_and_nothing_is_stored(string message, Action<BatchSubmitJobsRequest> spoil)
    {
        using var folder = new TemporaryFolder();
        using var store = new SqliteJobStore(folder.Path);
        var batch = new BatchSubmitJobsRequest { Requests = { Office.Fit("a"), Office.Fit("b") } };
        spoil(batch);

        var fault = await Assert.ThrowsAsync<InvalidInputException>(() => new Office(store).Submission.SubmitAsync(Office.Owner, batch));

        Assert.StartsWith(message, fault.Message);
        Assert.Equal(0, (await store.QueueAsync()).Depth);
    }
}
