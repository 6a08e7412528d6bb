namespace Thermo.Workbench.Tests;

/// <summary>What an engineer does after a change of mind.</summary>
public partial class WorkTests
{
    [BrowserFact]
    public async Task Parameters_outlast_a_trial_of_another_model_and_of_another_case()
    {
        await using var tab = await chromium.OpenAsync();
        await tab.UploadAsync("fluid.json", """
            {"components": [{"id": "carbon dioxide", "alpha": {"name": "mathias", "parameters": [0.05]}}, {"id": "n-decane"}],
             "mixingRule": {"name": "mathias-klotz-prausnitz"},
             "interactions": [{"first": "n-decane", "second": "124-38-9", "kij": 0.0987, "lambdaij": 0.02}]}
            """u8.ToArray());
        var kij = tab.Field("kij of carbon dioxide with n-decane");
        await Expect(kij).ToHaveValueAsync("0.0987");
        await Expect(tab.Page.GetByText("yours, lambdaij -0.02")).ToBeVisibleAsync();

        await tab.ChooseAsync("Equation of state", "SRK");
        await Expect(tab.Page.GetByText("are not in use")).ToBeVisibleAsync();
        await Expect(kij).Not.ToHaveValueAsync("0.0987");
        await tab.ChooseAsync("Equation of state", "PR");
        await Expect(kij).ToHaveValueAsync("0.0987");
        await Expect(tab.Field("p")).ToHaveValueAsync("0.05");

        // The databank has NRTL for this pair but not Margules, whose parameters have the same names.
        await tab.UploadAsync(
            "other.json", """{"components": [{"id": "ethanol"}, {"id": "water"}], "activityModel": {"name": "nrtl"}}"""u8.ToArray());
        var pair = tab.Page.GetByRole(AriaRole.Group, new() { Name = "of ethanol with water" });
        await Expect(pair).ToContainTextAsync("databank");
        await tab.ChooseAsync("Activity model", "margules");
        await Expect(tab.Alert).ToContainTextAsync("no margules parameters");
        await Expect(pair).Not.ToContainTextAsync("databank");
        await Expect(tab.Field("b12K")).ToHaveValueAsync("");

        await tab.PressAsync("Go back");
        await Expect(kij).ToHaveValueAsync("0.0987");
    }

    [BrowserFact]
    public async Task A_result_says_when_the_form_has_changed_and_prints_its_own_inputs()
    {
        await using var tab = await chromium.OpenAsync();
        await tab.UploadAsync(
            "fluid.json", """{"components": [{"id": "propane"}], "volumeTranslation": "VOLUME_TRANSLATION_RACKETT"}"""u8.ToArray());
        await tab.Field("Amount of propane").WaitForAsync();
        await tab.GoAsync("Calculate");
        await tab.RunAsync("Calculate");
        await Expect(tab.Stale).ToHaveCountAsync(0);
        await tab.TypeAsync("Temperature (°C)", "40");
        await Expect(tab.Stale).ToContainTextAsync("other input");
        await Expect(tab.Result.Locator(".on-paper tr", new() { HasText = "Temperature (°C)" })).ToContainTextAsync("25");
        await Expect(tab.Result.Locator(".on-paper tr", new() { HasText = "Volume translation" })).ToContainTextAsync("rackett");

        await tab.GoAsync("Thermo");
        await tab.PressAsync("Flash of propane");
        await Expect(tab.Field("Temperature (°C)")).ToHaveValueAsync("25");
        await Expect(tab.Stale).ToHaveCountAsync(0);

        await tab.GoAsync("Diagrams");
        await tab.ChooseAsync("Kind", "Pure substance");
        await tab.TypeAsync("Isotherms (°C)", "300, 350 K");
        await Expect(tab.Field("Isotherms (°C)")).ToHaveValueAsync("26.85, 76.85");
    }

    [BrowserFact]
    public async Task A_fit_waits_for_what_was_typed_last_and_is_not_taken_for_one_of_other_data()
    {
        await using var tab = await chromium.OpenAsync();
        await tab.PressAsync("Fit a model");
        await tab.Button("Run the fit").WaitForAsync();

        // One click leaves the field and presses the button.
        await tab.Field("Compounds, x1 first").FillAsync("water, ethanol");
        await tab.Button("Run the fit").EvaluateAsync("button => { document.activeElement.blur(); button.click(); }");
        await Expect(tab.Result.Locator("table", new() { HasText = "What was fitted" })).ToContainTextAsync("water + ethanol");
        await Expect(tab.Stale).ToHaveCountAsync(0);

        await tab.TypeAsync("Compounds, x1 first", "ethanol, water");
        await Expect(tab.Stale).ToContainTextAsync("other input");
        await tab.Page.Locator("textarea").FillAsync("");
        await tab.Page.Locator("textarea").BlurAsync();
        await Expect(tab.Button("Run the fit")).ToHaveCountAsync(0);
    }
}
